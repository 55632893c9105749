import { setView, useStore } from '../../../state/store';
import { Segments } from '../../controls/Fields';
import { StudyLayout, type StudyParts } from '../../shell/StudyLayout';

const STUDIES = [
  ['site', 'Site response'],
  ['section', 'Soil–structure'],
  ['slope', 'Slope'],
] as const;

export function StudyFrame(parts: StudyParts) {
  const study = useStore(({ view }) => view.ground);
  const switcher = (
    <Segments label="Study" value={study} options={STUDIES} onChange={(next) => setView({ ground: next })} />
  );
  return <StudyLayout switcher={switcher} {...parts} />;
}
