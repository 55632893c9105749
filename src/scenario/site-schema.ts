/** A soil column on rock, and the analysis of its response. */
import * as z from 'zod';
import { name, nonNegative, positive } from './fields';

export const columnSchema = z.strictObject({
  kind: z.literal('soil-column'),
  layers: z.array(
    z.strictObject({ thickness: positive, unitWeight: positive, shearVelocity: positive, curve: name }),
  ),
  curves: z.array(
    z.strictObject({
      id: name,
      strain: z.array(positive),
      modulusRatio: z.array(positive),
      dampingRatio: z.array(nonNegative),
    }),
  ),
  bedrock: z.strictObject({ unitWeight: positive, shearVelocity: positive, dampingRatio: nonNegative }),
});

export type SoilColumn = z.infer<typeof columnSchema>;

export const siteResponseSchema = z.strictObject({
  kind: z.literal('site-response'),
  strainRatio: positive.max(1).optional(),
});

export const siteViewSchema = z.object({});
