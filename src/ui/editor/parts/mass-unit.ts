import type { Units } from '../../../scenario/units';

const POWERS = ['', '', '²', '³', '⁴'];

/** Of a mass times a power of length. A mass in kip·s²/in has a length in it already. */
export function massUnit({ mass, length }: Units, power: number): string {
  const [rest, divisor] = mass.split('/');
  const total = divisor ? power - 1 : power;
  return `${rest}${total < 0 ? '/' : '·'}${length}${POWERS[Math.abs(total)]}`;
}
