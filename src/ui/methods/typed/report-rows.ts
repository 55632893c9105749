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

function orderOf({ orders, velocityOrder }: Card): string {
  const { free, damped, forced, general } = orders;
  const word = (order: number) => (order === 0 ? 'none' : formatNumber(order));
  const velocity = velocityOrder < general ? `; the velocity has ${word(velocityOrder)}` : '';
  if (free === 0) return 'None';
  if ([damped, forced, general].every((order) => order === free))
    return `${word(free)}, with damping and load too${velocity}`;
  return `${word(free)}; with damping ${word(damped)}, with a load ${word(forced)}, with both ${word(general)}${velocity}`;
}

function stabilityOf({ criticalOmegaDt: limit }: Card): string {
  if (limit === null) return 'At any step';
  return limit === 0 ? 'At no step, without damping' : `Up to ωΔt = ${formatNumber(limit, 4)}`;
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
  return implicitSolves > 0 || refactorises ? `${step}; ${factors}` : `${step}, and no solve holds K`;
}

export function reportRows(card: Card): [name: string, text: string][] {
  return present<[string, string]>(
    ['Equals', equalsOf(card)],
    ['Consistent', card.isConsistent ? 'Yes' : 'No'],
    ['Order', orderOf(card)],
    ['Stable', stabilityOf(card)],
    ['ρ∞', card.rhoInfinity === null ? 'Unbounded' : formatNumber(card.rhoInfinity)],
    card.overshoot !== null && ['Overshoot', overshootOf(card.overshoot)],
    ['Cost', costOf(card)],
  );
}
