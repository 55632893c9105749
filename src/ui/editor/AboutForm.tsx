import type { Runnable } from '../../scenario/examples/shorthand';
import { scenarioSchema } from '../../scenario/schema/schema';
import { problemWith } from '../../scenario/schema/validation';
import { editScenario } from '../../state/store';
import { LabelledSelect, LabelledText } from '../controls/Fields';
import { UnitsField } from './UnitsField';
import { STRUCTURE, subjectIn, subjectOf } from '../../catalogue/screen';
import { STUDIES } from '../../catalogue/studies';

function setText(field: 'title' | 'note', text: string): string | void {
  return (
    problemWith(scenarioSchema.shape[field], text) ??
    editScenario((draft) => (draft[field] = text.trim() || undefined))
  );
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
      <UnitsField scenario={scenario} />
    </div>
  );
}
