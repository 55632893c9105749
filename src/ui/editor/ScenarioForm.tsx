import type { ResponseDetail } from '../../model/runs/response-detail';
import type { Fault } from '../../math/errors';
import { namedDofs } from '../../scenario/dofs';
import { hasDamping } from '../../scenario/edits/damping';
import { useScenario } from '../../state/store';
import { Segments } from '../controls/Fields';
import { TimeControls } from '../methods/TimeControls';
import { AboutForm } from './AboutForm';
import { DampingChart } from './DampingChart';
import { DampingForm } from './DampingForm';
import { useEditor } from './editor-state';
import './editor.css';
import { GroundForm } from './loads/GroundForm';
import { InitialForm } from './loads/InitialForm';
import { LoadsForm } from './loads/LoadsForm';
import { SupportMotionForm } from './loads/SupportMotionForm';
import { ModelForm } from './ModelForm';
import { SelectionForm } from './parts/SelectionForm';
import { ParametersForm } from '../parameters/ParametersForm';

const TABS = [
  ['model', 'Model'],
  ['loads', 'Loads'],
  ['damping', 'Damping'],
  ['parameters', 'Parameters'],
  ['about', 'Title and units'],
] as const;

export default function ScenarioForm({ detail, fault }: { detail?: ResponseDetail; fault?: Fault }) {
  const scenario = useScenario();
  const tab = useEditor((state) => state.tab);
  return (
    <>
      <SelectionForm solved={{ scenario, detail }} />
      <div className="stack editor-tabs">
        <Segments
          label="Part of the scenario"
          value={tab}
          options={TABS}
          onChange={(next) => useEditor.setState({ tab: next })}
        />
      </div>
      <div>
        {tab === 'model' && <ModelForm solved={{ scenario, detail }} fault={fault} />}
        {tab === 'loads' && (
          <>
            <TimeControls omegas={detail?.modes.map(({ omega }) => omega)} />
            <LoadsForm scenario={scenario} fault={fault} />
            <GroundForm scenario={scenario} />
            {scenario.model.kind === 'frame' && (
              <SupportMotionForm scenario={scenario} model={scenario.model} />
            )}
            <InitialForm scenario={scenario} />
          </>
        )}
        {tab === 'damping' && (
          <DampingForm damping={scenario.damping} dofCount={namedDofs(scenario.model).length} />
        )}
        {tab === 'damping' && !hasDamping(scenario) && (
          <p className="soft undamped-note">
            This model has no damping, so nothing limits it at resonance. A building has about 5 % in each
            mode.
          </p>
        )}
        {tab === 'damping' && detail && <DampingChart modes={detail.modes} damping={detail.damping} />}
        {tab === 'parameters' && <ParametersForm scenario={scenario} />}
        {tab === 'about' && <AboutForm scenario={scenario} />}
      </div>
    </>
  );
}
