import type { Example } from './example';

export const SLOPE_EXAMPLES: Example[] = [];
