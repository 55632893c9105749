/** A parameter's unit is free text, such as "kN·s/m". */
import type { Units } from '../units';
import { FORCE, LENGTH, NONE, PER_LENGTH, product } from './dimensions';

const DIMENSIONS = { mass: PER_LENGTH, force: FORCE, length: LENGTH };
const KINDS = ['mass', 'force', 'length'] as const;
const UNCHANGING = ['1', 's', 'rad', 'Hz'];
const POWERS = '⁰¹²³⁴';

/** Its dimension, and the same in other units. Nothing, unless it is made of this system's units alone. */
export function readCaption(caption: string, from: Units, to: Units) {
  // In kip·s²/in², the power is that of the length alone.
  const mass = from.mass.includes('/') ? `${from.mass}(?![²³⁴^])` : from.mass;
  const symbols = [mass, from.force, from.length, ...UNCHANGING].join('|');
  const factor = new RegExp(String.raw`(^|\s*[·*/]\s*|\s+)(${symbols})(?!\p{L})([²³⁴]|\^\d)?`, 'guy');
  const factors = [...caption.matchAll(factor)];
  if (factors.map(([text]) => text).join('') !== caption) return undefined;
  let [dimension, converted] = [NONE, ''];
  for (const [, joint, symbol, raised = ''] of factors) {
    const kind = KINDS.find((each) => from[each] === symbol);
    const power = raised === '' ? 1 : raised.length > 1 ? Number(raised[1]) : POWERS.indexOf(raised);
    if (kind) dimension = product(dimension, DIMENSIONS[kind], joint.includes('/') ? -power : power);
    // A unit of mass may itself be a quotient, which a power or a stroke before it would misread.
    const unit = kind ? to[kind] : symbol;
    converted +=
      joint + (unit.includes('/') && (raised || joint.includes('/')) ? `(${unit})` : unit) + raised;
  }
  return { dimension, converted };
}
