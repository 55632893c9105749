/** The way from a scenario to one of its fields. */
import { produce } from 'immer';

export type Path = readonly (string | number)[];

type Node = Record<string | number, unknown>;

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null;

export const isSamePath = (a: Path, b: Path) => a.length === b.length && a.every((key, i) => key === b[i]);

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce((node, key) => (isNode(node) && Object.hasOwn(node, key) ? node[key] : undefined), root);
}

/** A copy with these fields set. It shares all that has not changed, and gains no field. */
export function withValues<T>(root: T, changes: readonly (readonly [Path, unknown])[]): T {
  return produce(root, (draft) => {
    for (const [path, value] of changes) {
      const [owner, key] = [valueAt(draft, path.slice(0, -1)), path[path.length - 1]];
      if (isNode(owner) && Object.hasOwn(owner, key)) owner[key] = value;
    }
  });
}

/** An item is known by its identity or its id. In a list that has kept its length, it is otherwise known by its place. */
function indexAfter(before: unknown[], after: unknown[], index: number): number {
  const item = before[index];
  if (isNode(item) && after[index] !== item) {
    const found = after.findIndex(
      (other) => other === item || (item.id && valueAt(other, ['id']) === item.id),
    );
    if (found >= 0) return found;
  }
  const isOnlyExtended = after.length > before.length && (Array.isArray(item) || !isNode(item));
  return after[index] === item || after.length === before.length || isOnlyExtended ? index : -1;
}

/** Among values by the names of DOFs, a name that is gone may have been changed. */
function keyAfter(before: Node, after: Node, key: Path[number]): Path[number] {
  if (key in after || 'kind' in before) return key;
  const renamed = Object.keys(after).at(Object.keys(before).indexOf(String(key)));
  return renamed === undefined || renamed in before ? key : renamed;
}

/** Where a field is after an edit, if the edit has left it with its value. */
export function pathAfter(before: unknown, after: unknown, path: Path): Path | undefined {
  if (before === after) return path;
  if (path.length === 0 || !isNode(before) || !isNode(after)) return undefined;
  const [key, ...rest] = path;
  const isList = Array.isArray(before) && Array.isArray(after);
  const next = isList ? indexAfter(before, after, Number(key)) : keyAfter(before, after, key);
  const tail = next === -1 ? undefined : pathAfter(before[key], after[next], rest);
  return tail && [next, ...tail];
}
