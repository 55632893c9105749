import { OPERATIONS } from './operations';
import type { Expression, Name } from './parse';

/** `branches` is told which smooth part of each comparison, `abs`, `floor` and the like gave the value. */
export function evaluate(tree: Expression, valueOf: (name: Name) => number, branches?: number[]): number {
  if (typeof tree === 'number') return tree;
  if ('name' in tree) return valueOf(tree);
  const { apply, branch } = OPERATIONS[tree.operation];
  const x = evaluate(tree.operands[0], valueOf, branches);
  const y = evaluate(tree.operands[1] ?? 0, valueOf, branches);
  if (branch) branches?.push(branch(x, y));
  return apply(x, y);
}
