/**
 * Lets expressions go wherever an edit takes their fields, into copies too. During the edit, each object bears the
 * expressions of its own fields under a symbol, which a spread copies with the rest.
 */
import { produce } from 'immer';
import { unlessFaulty } from '../../math/errors';
import { parseExpression } from '../../math/expression/parse';
import { sumOf } from '../../math/lists';
import { toDigits } from '../../math/scalars';
import { evaluated, type Parametric } from '../parameters/expressions';
import { isSamePath, pathAfter, valueAt, type Path } from '../parameters/paths';
import { isRecord } from '../schema/validation';

type Expressions = NonNullable<Parametric['expressions']>;

/** It holds for as long as its field keeps this value. */
interface Mark {
  at: Path;
  text: string;
  value: unknown;
}

const MARKS = Symbol('expressions');

/** A function, so that Immer makes no draft of the list. */
interface Marked {
  [MARKS]?: () => Mark[];
}

const marksOf = (holder: Marked) => holder[MARKS]?.() ?? [];

const holds = (holder: object, { at, value }: Mark) => valueAt(holder, at) === value;

function remark(holder: Marked, at: Path, mark?: Mark): void {
  const marks = [...marksOf(holder).filter((other) => !isSamePath(other.at, at)), ...(mark ? [mark] : [])];
  if (mark || holder[MARKS]) holder[MARKS] = () => marks;
}

/** `change` edits a draft in place. */
export function editWithExpressions<S extends Parametric>(scenario: S, change: (draft: S) => unknown): S {
  const { expressions = [] } = scenario;
  const marks = expressions.map(({ at, text }) => {
    const depth = at.findLastIndex((key) => typeof key === 'string');
    return { holder: at.slice(0, depth), at: at.slice(depth), text, value: valueAt(scenario, at) };
  });
  const marked = produce(scenario, (draft) => {
    for (const mark of marks) {
      const holder = valueAt(draft, mark.holder);
      if (isRecord(holder)) remark(holder, mark.at, mark);
    }
  });
  const edited = produce(marked, (draft) => void change(draft as S));
  if (edited === marked) return scenario;

  const originals = new Map<unknown, unknown>();
  for (const { holder } of marks)
    holder.forEach((_, i) => {
      const path = holder.slice(0, i + 1);
      originals.set(valueAt(marked, path), valueAt(scenario, path));
    });
  const found: Expressions = [];
  const met = new Set<Mark>();

  function unmarked(node: unknown, path: Path): unknown {
    if (!isRecord(node) && !(Array.isArray(node) && isRecord(node[0]))) return node;
    for (const mark of marksOf(node as Marked)) {
      met.add(mark);
      if (holds(node, mark)) found.push({ at: [...path, ...mark.at], text: mark.text });
    }
    const isList = Array.isArray(node);
    const entries = Object.entries(node as object).map(
      ([key, child]) => [key, unmarked(child, [...path, isList ? Number(key) : key])] as const,
    );
    if (originals.has(node)) return originals.get(node);
    if (!(MARKS in node) && entries.every(([key, child]) => child === valueAt(node, [key]))) return node;
    return isList ? entries.map(([, child]) => child) : Object.fromEntries(entries);
  }
  const after = unmarked(edited, []) as S;

  // An object that was replaced whole has lost its marks, and is known by its place.
  for (const [i, { at: before, text }] of expressions.entries()) {
    const at = !met.has(marks[i]) && pathAfter(scenario, after, before);
    if (at && !found.some((other) => isSamePath(other.at, at))) found.push({ at: [...at], text });
  }
  const spell = ({ at, text }: Expressions[number]) => JSON.stringify([at, text]);
  const known = new Set(expressions.map(spell));
  const isSame = found.length === expressions.length && found.every((each) => known.has(spell(each)));
  return isSame ? after : evaluated({ ...after, expressions: found });
}

/** So many times the number in an object's field, which counts as 0 if it is missing. */
export type Term = readonly [weight: number, holder: object, key: string];

const numberIn = ([, holder, key]: Term) => Number(valueAt(holder, [key]) ?? 0);

const expressionIn = ([, holder, key]: Term) =>
  marksOf(holder).find((mark) => isSamePath(mark.at, [key]) && holds(holder, mark))?.text;

function spellTerm(term: Term): string {
  const text = expressionIn(term);
  if (text === undefined) return String(toDigits(term[0] * numberIn(term), 15));
  if (term[0] === 1) return text;
  const [, minus, name = `(${text})`] = /^(-?)([\p{L}\p{N}_]+)$/u.exec(text) ?? [];
  const weight = toDigits(minus ? -term[0] : term[0], 15);
  return (weight < 0 ? '-' : '') + (Math.abs(weight) === 1 ? name : `${Math.abs(weight)}*${name}`);
}

/** Sets a field to Σ terms / divisor. It becomes an expression if any term is one, and the sum is not too long. */
export function setSum(holder: object, key: string, terms: Term[], divisor = 1): void {
  const exact = sumOf(terms, (term) => term[0] * numberIn(term)) / divisor;
  const isCopy = terms.length === 1 && terms[0][0] === 1 && divisor === 1;
  const value = isCopy ? exact : toDigits(exact, 15);
  const parts = terms.map(spellTerm).filter((part) => part !== '0');
  const enclosed = (part: string) => (/^-?[\p{L}\p{N}_.*]+$/u.test(part) ? part : `(${part})`);
  const sum = parts.length === 1 ? parts[0] : parts.map(enclosed).join(' + ').replaceAll('+ -', '- ');
  const text = divisor === 1 ? sum : `${enclosed(sum)}/${divisor}`;
  const isExpression = terms.some(expressionIn) && unlessFaulty(() => parseExpression(text)) !== undefined;
  Object.assign(holder, { [key]: value });
  remark(holder, [key], isExpression ? { at: [key], text, value } : undefined);
}

export function copyNumber(to: object, key: string, from: object, fromKey = key): void {
  setSum(to, key, [[1, from, fromKey]]);
}
