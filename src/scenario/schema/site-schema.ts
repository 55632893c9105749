/** A soil column on rock. */
import * as z from 'zod';
import { name, nonNegative, positive } from './fields';
import { SITE_LIMITS } from './site-limits';

const points = (value: z.ZodNumber) => z.array(value).max(SITE_LIMITS.curvePoints);

export const layerSchema = z.strictObject({
  thickness: positive,
  unitWeight: positive,
  shearVelocity: positive,
  curve: name,
  poisson: nonNegative.lt(0.5).optional(),
});

const bedrockSchema = z.strictObject({
  unitWeight: positive,
  shearVelocity: positive,
  dampingRatio: nonNegative.lt(1),
});

export const columnSchema = z.strictObject({
  kind: z.literal('soil-column'),
  layers: z.array(layerSchema).max(SITE_LIMITS.layers),
  curves: z
    .array(
      z.strictObject({
        id: name,
        strain: points(positive),
        modulusRatio: points(positive),
        dampingRatio: points(nonNegative),
      }),
    )
    .max(SITE_LIMITS.curves),
  bedrock: bedrockSchema,
});

export type SoilColumn = z.infer<typeof columnSchema>;
