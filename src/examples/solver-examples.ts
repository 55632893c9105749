import type { Example } from './example';

export const SOLVER_EXAMPLES: Example[] = [];
