import * as z from 'zod';
import { nonNegative, positive } from './fields';

export const QUANTITIES = ['u', 'v', 'a', 'error', 'energy', 'phase', 'peaks'] as const;

export type Quantity = (typeof QUANTITIES)[number];

/** How the page shows a scenario. Every field has a default, so an older link lacks nothing. */
export const viewSchema = z.object({
  quantity: z.enum(QUANTITIES).default('u'),
  /** Under ground motion, whether the acceleration includes the ground's. */
  total: z.boolean().default(false),
  /** The index of the method that is animated and explained. */
  focus: z.int().min(0).default(0),
  speed: positive.default(1),
  /** The time at which playback stands still. Without it the structure moves. */
  pausedAt: nonNegative.optional(),
});

export type View = z.infer<typeof viewSchema>;

export const DEFAULT_VIEW: View = viewSchema.parse({});
