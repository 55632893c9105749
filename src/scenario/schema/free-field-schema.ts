/** The site and the section stand on one free field, so their analyses share these settings. */
import * as z from 'zod';
import { latest } from '../definition';
import { positive } from './fields';
import type { Analysis, Scenario } from './schema';

export const motionKind = z.enum(['outcrop', 'within']).optional();

export const freeField = z.object({ input: motionKind, strainRatio: positive.max(1).optional() });

/** As they were edited last, in either study. */
export function freeFieldIn(scenario: Scenario) {
  const { input, strainRatio } =
    latest<Analysis & z.infer<typeof freeField>>(scenario, 'site-response', 'soil-structure') ?? {};
  return { input, strainRatio };
}
