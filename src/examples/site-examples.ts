import type { Example } from './example';

export const SITE_EXAMPLES: Example[] = [];
