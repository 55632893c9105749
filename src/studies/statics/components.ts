/** Where each component is in a tensor. */
export const COMPONENTS = [
  ['11', 0],
  ['22', 3],
  ['12', 1],
] as const;
