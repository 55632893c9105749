/** A plane-strain section through a site, with a structure on it. */
import * as z from 'zod';

export const sectionSchema = z.strictObject({});

export const soilStructureSchema = z.strictObject({ kind: z.literal('soil-structure') });

export const sectionViewSchema = z.object({});
