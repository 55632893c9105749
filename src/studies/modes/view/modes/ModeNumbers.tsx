/** The shapes as a hand calculation writes them, and the check of their orthogonality. */
import { isRotation } from '../../../../scenario/dofs';
import { formatNumber } from '../../../../scenario/numbers';
import type { Model } from '../../../../scenario/schema/model-schema';
import type { ModesResult } from '../../analysis/modes';
import { MatrixTable } from '../MatrixTable';

/** Two modes whose cosine is below this are orthogonal but for round-off. */
const ORTHOGONAL = 1e-9;

export function ShapeTable({ result: { modes, shapes }, model }: { result: ModesResult; model: Model }) {
  if (!shapes) return null;
  const headings = modes.map(({ mode, omega }) => (
    <>
      <strong>Mode {mode}</strong>
      <br />ω = {formatNumber(omega, 5)} rad/s
    </>
  ));
  return (
    <MatrixTable
      label="Mode shapes as numbers"
      rows={shapes.dofs}
      columns={headings}
      entry={(dof, mode) => shapes.columns[mode][dof]}
      look={(dof, mode) => ({
        className: shapes.columns[mode][dof] === 1 ? 'marked' : '',
        title: isRotation(model, shapes.dofs[dof]) ? 'A rotation' : undefined,
      })}
    />
  );
}

export function Orthogonality({ result: { modes, orthogonality } }: { result: ModesResult }) {
  if (!orthogonality) return null;
  const names = modes.map(({ mode }) => `φ${mode}`);
  const isRigid = (i: number) => modes[i].omega === 0;
  return (
    <div className="side-by-side">
      {(['M', 'K'] as const).map((name) => {
        const A = orthogonality[name];
        const isZero = (i: number, j: number) =>
          (name === 'K' && (isRigid(i) || isRigid(j))) ||
          Math.abs(A[i][j]) < ORTHOGONAL * Math.sqrt(A[i][i] * A[j][j]);
        return (
          <div key={name} className="stack">
            <p className="soft">
              <strong>
                Φ<sup>T</sup>
                {name}Φ
              </strong>
              : the generalized {name === 'M' ? 'masses' : 'stiffnesses'}
            </p>
            <MatrixTable
              label={`Φᵀ${name}Φ`}
              corner="Mode"
              rows={names}
              entry={(i, j) => (isZero(i, j) ? 0 : A[i][j])}
              look={(i, j) => ({
                className: i === j ? 'marked' : '',
                title: isZero(i, j) ? `${formatNumber(A[i][j], 2)}, which is round-off` : undefined,
              })}
            />
          </div>
        );
      })}
    </div>
  );
}
