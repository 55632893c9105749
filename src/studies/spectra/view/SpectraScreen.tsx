import { setView, useScenario } from '../../../state/store';
import { GroundRecordButtons } from '../../../ui/records/RecordButtons';
import { ExampleButton } from '../../../ui/layout/ExampleButton';
import { Lack } from '../../../ui/layout/StudyFrame';
import { CombinationStudy } from './CombinationStudy';
import { DesignSpectrumButton } from './DesignSpectrumDialog';
import { FrequencyStudy } from './FrequencyStudy';
import { RecordStudy } from './RecordStudy';
import './spectra.css';
import { useOpenStudy } from '../../../state/study';
import { COMBINATION, FREQUENCY, RECORD } from '../study';
import { Button } from '../../../ui/controls/Button';

function StudyButton({ id, children }: { id: string; children: string }) {
  return <Button onClick={() => setView({ spectra: id })}>{children}</Button>;
}

export default function SpectraScreen() {
  const { loads = [], ground, designSpectrum } = useScenario();
  const study = useOpenStudy();
  if (study === FREQUENCY) {
    if (ground || loads.length > 0) return <FrequencyStudy />;
    return (
      <Lack text="A frequency response needs a load or a ground motion, and this scenario has neither.">
        <StudyButton id="decrement">Measure its free decay</StudyButton>
        <GroundRecordButtons />
        <ExampleButton id="tuned-mass-damper" />
      </Lack>
    );
  }
  if (study === RECORD && ground) return <RecordStudy />;
  if (study === COMBINATION && (ground ?? designSpectrum)) return <CombinationStudy />;
  return (
    <Lack text="A spectrum comes from a ground motion, and this scenario has none.">
      {study === RECORD && loads.length > 0 && (
        <StudyButton id="sweep">Sweep the load, for a shock spectrum</StudyButton>
      )}
      <GroundRecordButtons />
      {study === COMBINATION && <DesignSpectrumButton />}
      <ExampleButton id="close-modes" />
    </Lack>
  );
}
