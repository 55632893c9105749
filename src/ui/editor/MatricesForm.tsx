import { useState, type ClipboardEvent } from 'react';
import { faultOf, type Fault } from '../../math/errors';
import { resizeMatrices } from '../../scenario/edits/edits';
import { count } from '../../scenario/schema/fields';
import { LIMITS } from '../../scenario/schema/limits';
import { parseMatrix } from '../../scenario/edits/matrix-text';
import { modelSchema, type MatricesModel } from '../../scenario/schema/model-schema';
import { parseNumber } from '../../scenario/numbers';
import type { Units } from '../../scenario/units';
import { validate } from '../../scenario/schema/validation';
import { showNotices } from '../../state/notices';
import { LabelledNumber } from '../controls/Fields';
import { NumberField } from '../controls/NumberField';
import { TextField } from '../controls/TextField';
import { editMatrices } from './edit-model';
import { FormGroup } from './FormGroup';
import { expressionAt } from '../../scenario/parameters/expressions';

type Name = 'M' | 'C' | 'K';

/** A larger matrix shows only its top left corner. */
const GRID_SIZE = 12;

/** Sets an entry and its mirror image. */
function setEntry(name: Name, i: number, j: number, value: number): void {
  editMatrices((model, scenario) => {
    model[name] ??= [];
    resizeMatrices(scenario, model, model.M.length);
    model[name][i][j] = model[name][j][i] = value;
  });
}

/** The other matrices take the size of the one that is read. Returns why it cannot be read, if so. */
function setFromText(name: Name, text: string): string | void {
  try {
    const rows = parseMatrix(text);
    validate(modelSchema, { kind: 'matrices', M: rows, K: [] });
    editMatrices((model, scenario) => {
      if (rows.length !== model.M.length)
        showNotices({
          tone: 'info',
          text: `The other matrices are now ${rows.length} × ${rows.length} too.`,
        });
      resizeMatrices(scenario, model, rows.length);
      model[name] = rows;
    });
  } catch (error) {
    return faultOf(error).message;
  }
}

function Matrix({ model, name, fault }: { model: MatricesModel; name: Name; fault?: Fault }) {
  const [problem, setProblem] = useState<string>();
  const indices = [...model.M.keys()].slice(0, GRID_SIZE);
  const isFaulty = (i: number, j: number) =>
    [`model.${name}`, `model.${name}[${i}][${j}]`, `model.${name}[${j}][${i}]`].includes(fault?.field ?? '');

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text');
    if (parseNumber(text) !== undefined || /^[^\s;,[]+$/.test(text.trim())) return;
    event.preventDefault();
    setProblem(setFromText(name, text) ?? undefined);
  }

  return (
    <div className="stack" onPaste={onPaste}>
      <div className="scroll-x">
        <table className="edit-table">
          <tbody>
            {indices.map((i) => (
              <tr key={i}>
                {indices.map((j) => (
                  <td key={j} className={isFaulty(i, j) ? 'faulty' : undefined}>
                    <NumberField
                      label={`${name}, row ${i + 1}, column ${j + 1}`}
                      at={['model', name, i, j]}
                      dependents={(scenario) => [
                        [['model', name, j, i], expressionAt(scenario, ['model', name, i, j])],
                      ]}
                      value={model[name]?.[i]?.[j] ?? 0}
                      onChange={(value) => setEntry(name, i, j, value)}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {model.M.length > GRID_SIZE && <p className="soft">The first {GRID_SIZE} rows and columns.</p>}
      <TextField
        label={`Paste ${name}`}
        value=""
        placeholder={`Paste ${name} from a spreadsheet, MATLAB or NumPy`}
        onCommit={(text) => setFromText(name, text)}
      />
      {problem && (
        <p className="problem" role="alert">
          Nothing was pasted. {problem}
        </p>
      )}
    </div>
  );
}

export function MatricesForm({
  model,
  units: { length, force, mass },
  fault,
}: {
  model: MatricesModel;
  units: Units;
  fault?: Fault;
}) {
  const titles = {
    M: `Mass matrix M (${mass})`,
    K: `Stiffness matrix K (${force}/${length})`,
    C: `Damping matrix C (${force}·s/${length})`,
  };
  return (
    <>
      <LabelledNumber
        label="Number of DOFs"
        value={model.M.length}
        rule={count.max(LIMITS.denseDofs)}
        onChange={(size) => editMatrices((draft, scenario) => resizeMatrices(scenario, draft, size))}
      />
      {(['M', 'K', 'C'] as const).map((name) => (
        <FormGroup key={name} title={titles[name]} open={!!model[name]}>
          <Matrix {...{ model, name, fault }} />
        </FormGroup>
      ))}
    </>
  );
}
