import type { NamedResult, Step } from '../../../lessons/lesson';
import { givensOf } from '../../../lessons/posed-step';
import { LESSON_LIMITS } from '../../../lessons/schema';
import { usualDof } from '../../../scenario/dofs';
import { methodLabels } from '../../../scenario/method-labels';
import { count } from '../../../scenario/schema/fields';
import { parameterId } from '../../../scenario/schema/parameter-schema';
import { problemWith, quote } from '../../../scenario/schema/validation';
import { bindTo } from '../../../ui/bind';
import { LabelledNumber, LabelledSelect } from '../../../ui/controls/Fields';
import { Menu } from '../../../ui/controls/Popups';
import { TextField } from '../../../ui/controls/TextField';
import { AddButton, RemoveButton } from '../../../ui/editor/FormGroup';
import { QuantityFields } from '../../../ui/quantities/QuantityFields';
import { FieldPicker } from './FieldPicker';
import { ExpressionField, SampleValue } from './fields';
import { editStep } from './step-context';

const TITLES: Record<NamedResult['kind'], string> = {
  period: 'Natural period',
  history: 'From a response',
  'critical-step': 'Critical Δt',
  accuracy: 'Accuracy at a mode',
  field: 'From this study’s result',
};

function blanksFor({ screen: { scenario, view } }: Step): NamedResult[] {
  const shown = view.quantity === 'quantities' ? scenario.quantities : scenario.watch;
  const quantity = shown?.at(0) ?? usualDof(scenario.model) ?? 'baseShear';
  return [
    { id: 'Tn', kind: 'period', mode: 1 },
    { id: 'peak', kind: 'history', quantity, method: 1, take: 'peak' },
    { id: 'limit', kind: 'critical-step', method: 1 },
    { id: 'error', kind: 'accuracy', measure: 'periodElongation', mode: 1, method: 1 },
    { id: 'result', kind: 'field', path: [] },
  ];
}

const TAKES = [
  ['peak', 'Peak, in size'],
  ['max', 'Largest'],
  ['min', 'Smallest'],
  ['last', 'At the end'],
  ['period', 'Period of the curve'],
] as const;

const MEASURES = [
  ['periodElongation', 'Period elongation, as a ratio'],
  ['algorithmicDamping', 'Algorithmic damping, as a ratio'],
  ['spectralRadius', 'Spectral radius'],
] as const;

function ResultFields({
  step,
  result,
  update,
}: {
  step: Step;
  result: NamedResult;
  update: (change: object) => void;
}) {
  const methods = methodLabels(step.screen.scenario.methods).map((label, i) => [i + 1, label] as const);
  switch (result.kind) {
    case 'period':
      return <LabelledNumber label="Mode" rule={count} {...bindTo(result, update)('mode')} />;
    case 'critical-step':
      return <LabelledSelect label="Method" options={methods} {...bindTo(result, update)('method')} />;
    case 'field':
      return <FieldPicker field={result} update={update} />;
    case 'accuracy': {
      const field = bindTo(result, update);
      return (
        <>
          <LabelledSelect label="Measure" options={MEASURES} {...field('measure')} />
          <div className="row">
            <LabelledNumber label="Mode" rule={count} {...field('mode')} />
            <LabelledSelect label="Method" options={methods} {...field('method')} />
          </div>
        </>
      );
    }
    case 'history': {
      const field = bindTo(result, update);
      return (
        <>
          <QuantityFields {...field('quantity')} />
          <div className="row">
            <LabelledSelect label="Take" options={TAKES} {...field('take')} />
            <LabelledSelect<number | 'exact'>
              label="Method"
              options={[...methods, ['exact', 'Exact solution']]}
              {...field('method')}
            />
          </div>
          <div className="row">
            <ExpressionField label="From (s)" placeholder="0" {...field('from')} />
            <ExpressionField label="Until (s)" placeholder="duration" {...field('until')} />
          </div>
        </>
      );
    }
  }
}

export function ResultsForm({ step, index }: { step: Step; index: number }) {
  const { results, screen } = step;
  const givens = [...givensOf({}, screen.scenario).keys()];
  const isTaken = (id: string) => givens.includes(id) || results.some((other) => other.id === id);
  const freeName = (stem: string, n = 1): string => {
    const id = n > 1 ? `${stem}${n}` : stem;
    return isTaken(id) ? freeName(stem, n + 1) : id;
  };
  const items = blanksFor(step).map((blank) => ({
    text: TITLES[blank.kind],
    onSelect: () => editStep(index, (draft) => draft.results.push({ ...blank, id: freeName(blank.id) })),
  }));

  return (
    <>
      <p className="soft">
        An expression can use {givens.join(', ')}, and each result that you name here. Results are in the
        model’s units.
      </p>
      {results.map((result, i) => {
        const update = (change: object) =>
          editStep(index, (draft) => Object.assign(draft.results[i], change));
        const rename = (id: string) =>
          problemWith(parameterId, id) ?? (isTaken(id) ? `The name ${quote(id)} is in use.` : update({ id }));
        return (
          <div key={i} className="draft-card stack" role="group" aria-label={`Result ${result.id}`}>
            <div className="row">
              <h3 className="grow">{TITLES[result.kind]}</h3>
              <RemoveButton
                label={`Remove ${result.id}`}
                onClick={() => editStep(index, (draft) => draft.results.splice(i, 1))}
              />
            </div>
            <ResultFields {...{ step, result, update }} />
            <div className="row result-name">
              <span className="soft">Name</span>
              <TextField
                label="Name of the result"
                value={result.id}
                onCommit={(text) => rename(text.trim())}
              />
              <SampleValue expression={result.id} />
            </div>
          </div>
        );
      })}
      {results.length < LESSON_LIMITS.results && (
        <Menu trigger={<AddButton>Name a result</AddButton>} groups={[{ items }]} />
      )}
    </>
  );
}
