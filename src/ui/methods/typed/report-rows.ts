/** A report card in words. */
import type { Results } from '../../../catalogue/analyse';
import { present } from '../../../math/lists';
import { formatEditable, formatNumber, plural } from '../../../scenario/numbers';

type Card = Results['report-card'];

const WITHIN = {
  general: '',
  forced: ', but only without damping',
  damped: ', but only without a load',
  free: ', but only in free, undamped vibration',
};

function equalsOf({ equals }: Card): string {
  if (!equals) return 'No known method';
  const names = equals.methods.map(({ name, parameters }) =>
    [name, parameters.map(({ symbol, value }) => `${symbol} = ${formatEditable(value)}`).join(', ')]
      .filter(Boolean)
      .join(' with '),
  );
  return (
    [...new Set(names)].join(', or ') + (equals.withVelocity ? '' : ', in u alone') + WITHIN[equals.problem]
  );
}

function consistencyOf({ isConsistent, orders: { free, damped, forced, general } }: Card): string {
  if (isConsistent) return 'Yes';
  if (free === 0 || general > 0) return 'No';
  return `Only without ${present(damped === 0 && 'damping', forced === 0 && 'a load').join(' and ') || 'damping or a load'}`;
}

function orderOf({ orders: { free, damped, forced, general }, velocityOrder }: Card): string {
  if (free === 0) return 'None: it does not converge';
  const where = (order: number, condition: string) =>
    `${condition} ${order === 0 ? 'it does not converge' : formatNumber(order)}`;
  const others = present(
    damped !== free && where(damped, 'with damping'),
    forced !== free && where(forced, 'with a load'),
    general !== Math.min(damped, forced) && where(general, 'with both'),
  );
  return present(
    others.length === 0 ? `${formatNumber(free)}, with damping and load too` : formatNumber(free),
    ...others,
    velocityOrder < general && where(velocityOrder, 'in the velocity'),
  ).join('; ');
}

function stabilityOf({ criticalOmegaDt: limit }: Card): string {
  if (limit === null) return 'At any step';
  return limit === 0 ? 'Never, unless it is damped' : `Up to ωΔt = ${formatNumber(limit, 4)}`;
}

function overshootOf({ u, v }: NonNullable<Card['overshoot']>): string {
  const growth = (name: string, power: number) =>
    power > 0 && `${name} grows as ${power === 1 ? 'ωΔt' : power === 2 ? '(ωΔt)²' : `(ωΔt)^${power}`}`;
  return present(growth('u', u), growth('v', v)).join(', and ') || 'None';
}

function costOf({ cost: { solves, implicitSolves, products, factorisations, refactorises } }: Card): string {
  const step = `${plural(solves, 'solve')} and ${plural(products, 'matrix product')} a step`;
  const factors = refactorises
    ? 'a matrix changes, and is factorised again'
    : plural(factorisations, 'factorisation');
  return implicitSolves > 0 || refactorises
    ? `${step}; ${factors}`
    : `${step}; explicit, as K is in no solve`;
}

export function reportRows(card: Card): [name: string, text: string][] {
  return present<[string, string]>(
    ['Equals', equalsOf(card)],
    ['Consistent', consistencyOf(card)],
    ['Order', orderOf(card)],
    ['Stable', stabilityOf(card)],
    ['ρ∞', card.rhoInfinity === null ? 'Unbounded' : formatNumber(card.rhoInfinity)],
    card.overshoot !== null && ['Overshoot', overshootOf(card.overshoot)],
    ['Cost', costOf(card)],
  );
}
