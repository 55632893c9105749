import { namedDofs } from '../../scenario/dofs';
import { scenarioSchema } from '../../scenario/schema';
import { UNIT_SYSTEMS, unitsOf, type UnitSystemId } from '../../scenario/units';
import { problemWith } from '../../scenario/validation';
import { editScenario, useScenario } from '../../state/store';
import { Labelled, LabelledSelect } from '../controls/Fields';
import { TextField } from '../controls/TextField';
import { DampingForm } from './DampingForm';
import './editor.css';
import { GroundForm, InitialForm, LoadsForm } from './ExcitationForm';
import { FrameForm } from './FrameForm';
import { MatricesForm } from './MatricesForm';
import { Section } from './Section';
import { SpringsForm } from './SpringsForm';

const UNIT_OPTIONS = Object.entries(UNIT_SYSTEMS).map(
  ([id, { force, length, mass }]) => [id, `${force}, ${length}, ${mass}`] as const,
);

function setText(field: 'title' | 'note', text: string): string | void {
  return (
    problemWith(scenarioSchema.shape[field], text) ??
    editScenario((draft) => (draft[field] = text.trim() || undefined))
  );
}

function setUnits(units: string): void {
  editScenario((draft) => Object.assign(draft, { units: units as UnitSystemId, gravity: undefined }));
}

export default function ScenarioForm() {
  const scenario = useScenario();
  const { model, damping, title = '', note = '' } = scenario;
  const units = unitsOf(scenario);
  const system = Object.entries(UNIT_SYSTEMS).find(([, known]) => known === units)?.[0] ?? 'Unnamed';
  return (
    <div>
      {model.kind === 'springs' && <SpringsForm model={model} units={units} />}
      {model.kind === 'frame' && <FrameForm model={model} units={units} />}
      {model.kind === 'matrices' && <MatricesForm model={model} units={units} />}
      <DampingForm damping={damping} dofCount={namedDofs(model).length} />
      <LoadsForm scenario={scenario} />
      <GroundForm scenario={scenario} />
      <InitialForm scenario={scenario} />
      <Section title="Title and units">
        <div className="row">
          <Labelled label="Title">
            <TextField label="Title" value={title} onCommit={(text) => setText('title', text)} />
          </Labelled>
          <LabelledSelect
            label="Units (numbers stay as they are)"
            value={system}
            options={UNIT_OPTIONS}
            onChange={setUnits}
          />
        </div>
        <div className="row">
          <Labelled label="Note">
            <TextField kind="lines" label="Note" value={note} onCommit={(text) => setText('note', text)} />
          </Labelled>
        </div>
      </Section>
    </div>
  );
}
