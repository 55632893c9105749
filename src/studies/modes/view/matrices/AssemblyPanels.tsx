import { useState } from 'react';
import { forEachInRow, type SparseMatrix } from '../../../../math/linalg/sparse';
import type { Runnable } from '../../../../scenario/examples/shorthand';
import { formatNumber } from '../../../../scenario/numbers';
import { Check } from '../../../../ui/controls/Fields';
import { useViewField } from '../../../../ui/view-fields';
import type { ElementMatrices } from '../../analysis/element-matrices';
import type { MatricesResult } from '../../analysis/matrices';
import { WINDOW } from '../MatrixTable';
import { MatrixPanel } from './MatrixPanel';

const NOUNS = { K: 'stiffness', M: 'mass', C: 'damping' };

/** Terms that cancel to this share of the diagonal leave only round-off. */
const ROUND_OFF = 1e-13;

function storedEntry(A: SparseMatrix, row: number, column: number): number {
  let entry = 0;
  forEachInRow(A, row, (j, value) => j === column && (entry = value));
  return entry;
}

function entryOf(A: SparseMatrix, i: number, j: number): number {
  const entry = storedEntry(A, i, j);
  return Math.abs(entry) > ROUND_OFF * Math.sqrt(Math.abs(storedEntry(A, i, i) * storedEntry(A, j, j)))
    ? entry
    : 0;
}

interface Props {
  scenario: Runnable;
  matrix: keyof typeof NOUNS;
}

export function ElementPanel({ scenario, matrix, element }: Props & { element: ElementMatrices }) {
  const axes = useViewField('elementAxes').value;
  const { local, global, held } = element;
  const shown = axes === 'local' && local ? local : global;
  const { dofs, rows } = shown;
  const isHeld = (i: number) => held.includes(dofs[i]);
  return (
    <MatrixPanel
      id="element-matrix"
      isMain
      title={`Element ${NOUNS[matrix]}${local ? `, in ${shown === local ? 'local' : 'global'} axes` : ''}`}
      quantity={matrix}
      {...{ scenario, dofs }}
      entry={(i, j) => rows[i][j]}
      mark={(i, j) =>
        shown !== global
          ? undefined
          : isHeld(i) || isHeld(j)
            ? { className: 'zero', note: ', which goes to a support' }
            : { className: 'assembled' }
      }
    />
  );
}

export function AssembledPanel({ scenario, matrix, result }: Props & { result: MatricesResult }) {
  const { dofs: all, element, detail } = result;
  const [isWhole, setWhole] = useState<boolean>();
  const A = detail?.A;
  if (!A) return null;
  const own = element?.assembled;
  const isNarrowed = !!own?.dofs.length && !(isWhole ?? all.length <= WINDOW);
  const dofs = isNarrowed ? own.dofs : all;
  const indices = isNarrowed ? own.dofs.map((dof) => all.indexOf(dof)) : undefined;
  function mark(i: number, j: number) {
    const [row, column] = [i, j].map((index) => own?.dofs.indexOf(dofs[index]) ?? -1);
    if (!own || row < 0 || column < 0) return undefined;
    return {
      className: 'assembled',
      note: `, of which this element gives ${formatNumber(own.rows[row][column], 7)}`,
    };
  }
  return (
    <MatrixPanel
      id="assembled-matrix"
      isMain
      title={`Assembled ${NOUNS[matrix]} ${matrix}`}
      tools={
        own && (
          <Check id="narrow" value={isNarrowed} onChange={(isOn) => setWhole(!isOn)}>
            Only the element’s DOFs
          </Check>
        )
      }
      quantity={matrix}
      {...{ scenario, dofs, mark }}
      entry={(i, j) => entryOf(A, indices?.[i] ?? i, indices?.[j] ?? j)}
    />
  );
}
