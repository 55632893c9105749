/** A lesson's texts are Markdown, in which an expression between double braces stands for its value. */
import { toDigits } from '../math/scalars';
import { formatNumber } from '../scenario/numbers';

const PLACEHOLDER = /\{\{([^{}]+)\}\}/g;

/** Markdown that shows the text as it is, with its line breaks. */
export const fromPlainText = (text: string) =>
  text
    .trim()
    .replace(/[\\`*_[\]<>#$~|{&]/g, '\\$&')
    // Within an address that Markdown knows at sight, a backslash would be no escape.
    .replace(/(https?)(:)|(www)(\.)/gi, '$1$3\\$2$4')
    .replace(/^[ \t]+/gm, '')
    .replace(/^(\d*)([-+=.):])/gm, '$1\\$2')
    .replace(/(\S)[ \t]*\r?\n(?=\S)/g, '$1\\\n');

export const placeholdersIn = (text: string) => Array.from(text.matchAll(PLACEHOLDER), ([, inner]) => inner);

/** A short number keeps every digit, so that a hand calculation starts from the engine's own data. */
export function formatValue(value: number): string {
  const isShort = Math.abs(toDigits(value, 7) - value) <= 1e-12 * Math.abs(value);
  return formatNumber(value, isShort ? 7 : 4);
}

/** An expression without a value stays as it was typed. */
export const filled = (text: string, values: ReadonlyMap<string, number>) =>
  text.replace(PLACEHOLDER, (whole, inner: string) => {
    const value = values.get(inner);
    return value === undefined ? whole : formatValue(value);
  });
