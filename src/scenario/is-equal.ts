/** Compares plain data. What has been through a link has its fields in another order, and none undefined. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b || !(a instanceof Object && b instanceof Object)) return a === b;
  const [first, second] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...first, ...second }).every((key) => isEqual(first[key], second[key]));
}
