import { useStore } from '../../../../state/store';
import { CsvButton } from '../../../export/CsvButton';
import { StudyFrame } from '../StudyFrame';
import { LayerControls } from './LayerControls';
import { MethodControls } from './MethodControls';
import { ReductionView } from './ReductionView';
import { SearchView } from './SearchView';
import { adoptSample, isAboutSlope, useSlopeAnalysis } from './slope-state';
import './slope.css';

const SAMPLE = {
  title: 'Slope stability',
  note: 'The safety factor says how much weaker the soil could be before it slides.',
};

function Heading() {
  const { title = SAMPLE.title, note } = useStore((page) => (isAboutSlope(page) ? page.scenario : SAMPLE));
  return (
    <>
      <h2 className="title" title={title}>
        {title}
      </h2>
      {note && <p className="soft note">{note}</p>}
    </>
  );
}

export default function SlopeStudy() {
  const analysis = useSlopeAnalysis();
  const controls = (
    <>
      <MethodControls />
      <LayerControls />
    </>
  );
  const tools = (
    <span onClickCapture={adoptSample}>
      <CsvButton analysis={analysis} />
    </span>
  );
  return (
    <StudyFrame heading={<Heading />} {...{ controls, tools }}>
      {analysis.kind === 'slip-search' ? (
        <SearchView analysis={analysis} />
      ) : (
        <ReductionView analysis={analysis} />
      )}
    </StudyFrame>
  );
}
