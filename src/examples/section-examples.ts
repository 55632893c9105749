import type { Example } from './example';

export const SECTION_EXAMPLES: Example[] = [];
