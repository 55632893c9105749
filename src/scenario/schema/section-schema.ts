/** A plane-strain section through a site, with a structure on it. */
import * as z from 'zod';
import { nonNegative, positive } from './fields';

/** An oscillator on a rigid footing, which is `width` across and `length` into the page. */
export const structureSchema = z.strictObject({
  mass: positive,
  period: z.number().min(1e-3).max(100),
  dampingRatio: z.number().min(1e-3).lt(1),
  height: nonNegative,
  width: positive,
  length: positive,
  embedment: nonNegative.optional(),
});

export const sectionSchema = z.strictObject({
  width: positive.optional(),
  structure: structureSchema.optional(),
});

export type SectionSpec = z.infer<typeof sectionSchema>;
export type SectionStructure = z.infer<typeof structureSchema>;
