/** From a line of a stepper's working to TeX: the formula in symbols, with this step's numbers, and its value. */
import { parseFormula } from '../../../../engine/integrators/typed/formula';
import { callKey } from '../../../../engine/integrators/working';
import type { Shown, WorkedLine } from '../../analysis/worked-line';
import { texMatrix, texNumber } from '../../../../ui/controls/tex-format';
import { texFormula } from '../../../../ui/controls/tex-formula';

const symbolOf = ({ tex }: WorkedLine) => tex.replace('∞', '_\\infty');

function texValue(value: Shown, isFactor = false): string {
  const rows = [value].flat().map((row) => [row].flat());
  if (rows.length > 1) return texMatrix(rows);
  const tex = texNumber(rows[0][0]);
  return isFactor && /^-|times/.test(tex) ? `(${tex})` : tex;
}

/** Dots stand for the DOFs that are left out. */
function texExcerpt(value: Shown): string {
  if (typeof value === 'number') return texValue(value);
  const rows = value.map((row) =>
    [row]
      .flat()
      .map((entry) => texNumber(entry))
      .join(' & '),
  );
  const body = Array.isArray(value[0])
    ? [...rows.map((row) => `${row} & \\cdots`), `${'\\vdots & '.repeat(rows.length)}\\ddots`]
    : [...rows, '\\vdots'];
  return `\\begin{bmatrix} ${body.join(' \\\\ ')} \\end{bmatrix}`;
}

/** The members of the line's chain of equalities, each of which can go on a row of its own. */
export function typeset(
  line: WorkedLine,
  known: readonly WorkedLine[],
  detail: 'substituted' | 'whole' | 'excerpt',
): string[] {
  // A name may be set more than once.
  const earlier = known.includes(line) ? known.slice(0, known.indexOf(line)) : known;
  const lookUp = (key: string) => earlier.findLast((other) => other.key === key);
  const { formula } = line;
  const result = (detail === 'excerpt' ? texExcerpt : texValue)(line.value);
  if (!formula) return [`${symbolOf(line)} = ${result}`];
  const tree = parseFormula(formula);
  const symbolic = texFormula(tree, { name: (key) => symbolOf(lookUp(key) ?? line), times: '\\,' });
  const numeric = texFormula(tree, {
    name: (key, isFactor) => texValue((lookUp(key) ?? line).value, isFactor),
    call(call, isFactor) {
      const force = /^[fr]$/.test(call.operation) && lookUp(callKey(call));
      return force ? texValue(force.value, isFactor) : undefined;
    },
    times: ' \\cdot ',
  });
  return [
    `${symbolOf(line)} = ${symbolic}`,
    ...(detail === 'substituted' ? [`{} = ${numeric}`] : []),
    `{} = ${result}`,
  ];
}
