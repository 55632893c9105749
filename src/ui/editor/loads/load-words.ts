import type { Runnable } from '../../../scenario/examples/shorthand';
import { isNodal } from '../../../scenario/model';
import { formatNumber } from '../../../scenario/numbers';
import type { LoadSpec } from '../../../scenario/schema/load-schema';
import { loadUnit } from '../../dof-units';

export const LOAD_KINDS = [
  { kind: 'distributed', name: 'Line load', detail: 'Uniform or linear along the member' },
  { kind: 'point', name: 'Point load', detail: 'A force or a moment at one place on it' },
  { kind: 'moving', name: 'Moving load', detail: 'A force that crosses members at a steady speed' },
  { kind: 'strain', name: 'Free strain', detail: 'From a change of temperature, or a lack of fit' },
] as const;

/** As in "Line load on B-C: −20 kN/m". */
export function describeLoad(scenario: Runnable, load: LoadSpec): string {
  const name = LOAD_KINDS.find(({ kind }) => kind === load.kind)?.name ?? 'Load';
  const place = isNodal(load) ? ` on ${load.at}` : 'on' in load ? ` on ${load.on}` : '';
  const end = load.kind === 'distributed' && load.end !== undefined ? ` to ${formatNumber(load.end, 4)}` : '';
  return `${name}${place}: ${formatNumber(load.scale, 4)}${end} ${loadUnit(scenario, load)}`.trim();
}
