/** Links and hand-ins hold these numbers, so neither function may change. */

/** Fowler, Noll and Vo's 32-bit FNV-1a, of a text's UTF-16 codes. */
export function hash(text: string): number {
  let sum = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return sum >>> 0;
}

/** From 0 up to 1. The final mixing of Appleby's MurmurHash3 sets similar texts far apart. */
export function shareFor(text: string): number {
  let sum = hash(text);
  sum = Math.imul(sum ^ (sum >>> 16), 0x85ebca6b);
  sum = Math.imul(sum ^ (sum >>> 13), 0xc2b2ae35);
  return ((sum ^ (sum >>> 16)) >>> 0) / 2 ** 32;
}
