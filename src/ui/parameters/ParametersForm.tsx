import { produce } from 'immer';
import { analysesIn } from '../../scenario/definition';
import type { Runnable } from '../../scenario/examples/shorthand';
import { freshId } from '../../scenario/edits/edits';
import { newParameter, withDefinition, withoutParameter, withRenamed } from '../../scenario/parameters/edits';
import { valuePath } from '../../scenario/parameters/expressions';
import { LIMITS } from '../../scenario/schema/limits';
import { parameterId, type Parameter } from '../../scenario/schema/parameter-schema';
import { problemWith, quote } from '../../scenario/schema/validation';
import { changeParameters, setParameterValue } from '../../state/parameters';
import { problemOfEdit } from '../controls/commit-number';
import { NumberField } from '../controls/NumberField';
import { TextField } from '../controls/TextField';
import { EditTable, type Column } from '../editor/EditTable';
import { ParameterSliders } from './ParameterSliders';

function update(index: number, change: Partial<Parameter>): void {
  changeParameters(({ parameters = [], ...scenario }) => ({
    ...scenario,
    parameters: parameters.with(index, { ...parameters[index], ...change }),
  }));
}

const withSweepsRenamed = (scenario: Runnable, from: string, to: string) =>
  produce(scenario, (draft) => {
    for (const analysis of analysesIn(draft)) if (analysis.parameter === from) analysis.parameter = to;
  });

const endColumn = (heading: string, key: 'min' | 'max'): Column<Parameter> => ({
  heading,
  cell: (parameter, i, label) => (
    <NumberField
      label={label}
      value={parameter[key]}
      onChange={(value) => update(i, { [key]: value })}
      onClear={() => update(i, { [key]: undefined })}
    />
  ),
});

export function ParametersForm({ scenario: { parameters = [] } }: { scenario: Runnable }) {
  function rename(from: string, to: string): string | void {
    if (parameters.some(({ id }) => id === to && id !== from)) return `The name ${quote(to)} is taken.`;
    return (
      problemWith(parameterId, to) ??
      problemOfEdit(() =>
        changeParameters((scenario) => withSweepsRenamed(withRenamed(scenario, from, to), from, to)),
      )
    );
  }
  const columns: Column<Parameter>[] = [
    {
      heading: 'Name',
      cell: ({ id }, _, label) => (
        <TextField label={label} value={id} onCommit={(text) => rename(id, text.trim())} />
      ),
    },
    {
      heading: 'Value',
      cell: ({ id, value }, i, label) => (
        <NumberField
          {...{ label, value }}
          at={valuePath(i)}
          onChange={(next) => setParameterValue(id, next)}
        />
      ),
    },
    endColumn('From', 'min'),
    endColumn('To', 'max'),
    {
      heading: 'Unit',
      cell: ({ unit = '' }, i, label) => (
        <TextField
          label={label}
          value={unit}
          hint={unit}
          onCommit={(text) => problemOfEdit(() => update(i, { unit: text.trim() || undefined }))}
        />
      ),
    },
  ];
  const add = () =>
    changeParameters((scenario) => withDefinition(scenario, newParameter(freshId('p', parameters), 1)));
  return (
    <div className="stack parameters-form">
      <p className="soft">
        Any number in the model, the loads or the damping can follow a parameter. Type <code>k = 40</code> in
        its field to make one with a slider, or an expression such as <code>m*(2*pi/T)^2</code>.
      </p>
      <EditTable
        noun="parameter"
        items={parameters}
        columns={columns}
        onAdd={parameters.length < LIMITS.parameters ? add : undefined}
        onRemove={(i) => changeParameters((scenario) => withoutParameter(scenario, i))}
      />
      <ParameterSliders />
    </div>
  );
}
