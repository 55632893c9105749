import type { Runnable } from '../../scenario/examples/example';
import { scenarioSchema } from '../../scenario/schema/schema';
import { usualSection } from '../../scenario/edits/cross-sections';
import { UNIT_SYSTEMS, unitsOf, type UnitSystemId } from '../../scenario/units';
import { problemWith } from '../../scenario/schema/validation';
import { editScenario } from '../../state/store';
import { LabelledSelect, LabelledText } from '../controls/Fields';
import { useEditor } from './editor-state';
import { STRUCTURE, subjectIn, subjectOf } from '../../catalogue/screen';
import { STUDIES } from '../../catalogue/studies';

const UNIT_OPTIONS = Object.entries(UNIT_SYSTEMS).map(
  ([id, { force, length, mass }]) => [id, `${force}, ${length}, ${mass}`] as const,
);

function setText(field: 'title' | 'note', text: string): string | void {
  return (
    problemWith(scenarioSchema.shape[field], text) ??
    editScenario((draft) => (draft[field] = text.trim() || undefined))
  );
}

/** A frame that has not been drawn yet gets its section and its grid anew. */
function setUnits(chosen: string): void {
  const units = chosen as UnitSystemId;
  editScenario((draft) => {
    Object.assign(draft, { units, gravity: undefined });
    if (draft.model.kind === 'frame' && draft.model.nodes.length === 0)
      draft.model.sections = [usualSection('concrete', UNIT_SYSTEMS[units])];
  });
  useEditor.setState(({ generation }) => ({ generation: generation + 1 }));
}

/** Studies that share a subject are listed once, under the first one's name. */
function placesOf(scenario: Runnable): [string, string][] {
  const places = new Map([[STRUCTURE, 'Every study of the structure']]);
  for (const study of STUDIES) {
    const subject = subjectIn(study, scenario);
    if (!places.has(subject)) places.set(subject, study.name);
  }
  return [...places];
}

export function AboutForm({ scenario }: { scenario: Runnable }) {
  const { title = '', note = '' } = scenario;
  const system =
    Object.entries(UNIT_SYSTEMS).find(([, known]) => known === unitsOf(scenario))?.[0] ?? 'Unnamed';
  return (
    <div className="stack">
      <LabelledText label="Title" value={title} onCommit={(text) => setText('title', text)} />
      <LabelledText kind="lines" label="Note" value={note} onCommit={(text) => setText('note', text)} />
      {note && (
        <LabelledSelect
          label="The note shows in"
          value={subjectOf(scenario)}
          options={placesOf(scenario)}
          onChange={(subject) => editScenario((draft) => (draft.subject = subject))}
        />
      )}
      <LabelledSelect label="Units" value={system} options={UNIT_OPTIONS} onChange={setUnits} />
      <p className="soft">
        The units label every field and axis, and set g. The numbers that you have typed stay as they are.
      </p>
    </div>
  );
}
