/** A field may show a multiple of what the scenario holds: a ratio in per cent, or a frequency in rad/s. */
import { parseExpression } from '../../math/expression/parse';
import { unlessFaulty } from '../../math/errors';

export interface Factor {
  value: number;
  text: string;
}

export const PER_CENT: Factor = { value: 100, text: '100' };
export const RADIANS: Factor = { value: 2 * Math.PI, text: '(2*pi)' };

const isWhole = (text: string) => unlessFaulty(() => parseExpression(text)) !== undefined;

/** What stands between one pair of parentheses around the whole text, if there is such a pair. */
function inside(text: string): string | undefined {
  const inner = /^\((.*)\)$/s.exec(text)?.[1];
  return inner && isWhole(inner) ? inner : undefined;
}

const isAtom = (text: string) => /^[\p{L}\p{N}_.]+$/u.test(text) || !!inside(text);
const enclosed = (text: string) => (isAtom(text) ? text : `(${text})`);

/** The expression that the scenario holds for one that was typed. */
export function heldFor(typed: string, factor?: Factor): string {
  if (!factor) return typed;
  const rest = typed.slice(factor.text.length + 1);
  const isMultiple = typed.startsWith(`${factor.text}*`) && isAtom(rest);
  return isMultiple ? (inside(rest) ?? rest) : `${enclosed(typed)}/${factor.text}`;
}

export function shownFor(held: string, factor?: Factor): string {
  if (!factor) return held;
  const rest = held.slice(0, -factor.text.length - 1);
  const isShare = held.endsWith(`/${factor.text}`) && isAtom(rest);
  return isShare ? (inside(rest) ?? rest) : `${factor.text}*${enclosed(held)}`;
}
