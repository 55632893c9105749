/** How the names in a typed method are typeset. */
import { GREEK } from '../../../math/expression/greek';
import { STATE } from './program';

const SPECIAL = new Map([
  ['dt', '\\Delta t'],
  ['t', 't_n'],
]);

const PATTERNS: [RegExp, string][] = [
  [/^([uva])t$/, '\\tilde $1'],
  [/^([MCKf])h$/, '\\hat $1'],
  [/^d([uva])$/, '\\Delta $1'],
];

const upright = (word: string) => `\\text{${word.replaceAll('_', '\\_')}}`;
const letterOf = (word: string) => (GREEK.has(word) ? `\\${word}` : /^.$/u.test(word) ? word : undefined);

/** A letter, and what follows it as a subscript: `alpha_m`, `alphaM`, `q0` and `ub`. A longer word stays a word. */
function partsOf(name: string): [letter: string, subscript?: string] {
  const [, first, rest] = /^(\p{L}\p{Ll}*)_?(.*)$/u.exec(name) ?? [name, name, ''];
  const letter = letterOf(first);
  if (letter)
    return rest ? [letter, rest === 'Infinity' ? '\\infty' : (letterOf(rest) ?? upright(rest))] : [letter];
  return /^\p{L}{2}$/u.test(name) ? [name[0], name[1]] : [upright(name)];
}

export function texOfName(name: string, carried: readonly string[]): string {
  const isCarried = (each: string) => [...STATE, ...carried].includes(each);
  const special = SPECIAL.get(name) ?? PATTERNS.find(([pattern]) => pattern.test(name));
  const step = isCarried(name) ? 'n' : name.endsWith('1') && isCarried(name.slice(0, -1)) ? 'n+1' : undefined;
  if (special && !step) return typeof special === 'string' ? special : name.replace(...special);
  const [letter, subscript] = partsOf(step === 'n+1' ? name.slice(0, -1) : name);
  const below = [subscript, step].filter(Boolean).join(',');
  return below ? `${letter}_{${below}}` : letter;
}
