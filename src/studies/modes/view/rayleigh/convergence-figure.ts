import { present } from '../../../../math/lists';
import { wholeTicks, type Curve, type Figure } from '../../../../ui/charts/figure';
import { decadesAround } from '../../../../ui/charts/series';
import type { RayleighResult } from '../../analysis/rayleigh';

/** An error below this share is round-off. */
export const CONVERGED = 1e-12;

const shown = (error: number) => (error > CONVERGED ? error : null);

export function convergenceFigure({ iterates, convergence }: RayleighResult): Figure {
  const x = iterates.map(({ step }) => step);
  const last = Math.max(1, x.length - 1);
  const ofOmega = iterates.map(({ error }) => shown(error));
  const ofShape = iterates.map(({ shapeError }) => shown(shapeError));
  const anchor = ofOmega.findLastIndex((error) => error !== null);
  return {
    x: {
      title: 'Step',
      range: [-0.03 * last, 1.03 * last],
      ticks: last <= 10 ? wholeTicks(last) : undefined,
    },
    y: { title: 'Relative error', log: true, range: decadesAround([...ofOmega, ...ofShape]) },
    curves: present<Curve>(
      { name: 'ω', color: 'method-2', dots: true, x, y: ofOmega },
      { name: 'Shape', color: 'method-3', dots: true, x, y: ofShape },
      convergence !== null &&
        anchor > 0 && {
          name: `(ω₁/ω${subscript(convergence.mode)})⁴ a step`,
          color: 'exact',
          dash: [4, 4],
          width: 1.3,
          x,
          y: x.map((step) => shown(iterates[anchor].error * convergence.factor ** (2 * (step - anchor)))),
        },
    ),
  };
}

const subscript = (number: number) => String(number).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit]);
