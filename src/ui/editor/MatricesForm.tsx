import { resizeMatrices } from '../../scenario/edits';
import { count } from '../../scenario/fields';
import { LIMITS } from '../../scenario/limits';
import type { MatricesModel } from '../../scenario/model-schema';
import type { Units } from '../../scenario/units';
import { LabelledNumber } from '../controls/Fields';
import { NumberField } from '../controls/NumberField';
import { modelEditor } from './edit-model';
import { Section } from './Section';

type Name = 'M' | 'C' | 'K';

const edit = modelEditor('matrices');

/** A larger matrix shows only its top left corner. */
const GRID_SIZE = 12;

/** Sets an entry and its mirror image. */
function setEntry(name: Name, i: number, j: number, value: number): void {
  edit((model, scenario) => {
    model[name] ??= [];
    resizeMatrices(scenario, model, model.M.length);
    model[name][i][j] = model[name][j][i] = value;
  });
}

function MatrixGrid({ model, name }: { model: MatricesModel; name: Name }) {
  const indices = [...model.M.keys()].slice(0, GRID_SIZE);
  return (
    <div className="scroll-x">
      <table className="edit-table">
        <tbody>
          {indices.map((i) => (
            <tr key={i}>
              {indices.map((j) => (
                <td key={j}>
                  <NumberField
                    label={`${name}, row ${i + 1}, column ${j + 1}`}
                    value={model[name]?.[i]?.[j] ?? 0}
                    onChange={(value) => setEntry(name, i, j, value)}
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {model.M.length > GRID_SIZE && <p className="soft">The first {GRID_SIZE} rows and columns.</p>}
    </div>
  );
}

export function MatricesForm({
  model,
  units: { length, force, mass },
}: {
  model: MatricesModel;
  units: Units;
}) {
  return (
    <>
      <Section title={`Mass matrix M (${mass})`}>
        <LabelledNumber
          label="Number of DOFs"
          value={model.M.length}
          rule={count.max(LIMITS.denseDofs)}
          onChange={(size) => edit((draft, scenario) => resizeMatrices(scenario, draft, size))}
        />
        <MatrixGrid model={model} name="M" />
      </Section>
      <Section title={`Stiffness matrix K (${force}/${length})`}>
        <MatrixGrid model={model} name="K" />
      </Section>
      <Section title={`Damping matrix C (${force}·s/${length})`} open={!!model.C}>
        <MatrixGrid model={model} name="C" />
      </Section>
    </>
  );
}
