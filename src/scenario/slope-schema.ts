/** A slope, and the analyses of its safety. */
import * as z from 'zod';
import { name, nonNegative, positive, real } from './fields';

export const slopeSchema = z.strictObject({
  kind: z.literal('slope'),
  regions: z.array(z.strictObject({ outline: z.array(z.tuple([real, real])), soil: name })),
  soils: z.array(
    z.strictObject({
      id: name,
      unitWeight: positive,
      cohesion: nonNegative,
      friction: nonNegative.lt(90),
      dilation: nonNegative.lt(90).optional(),
      E: positive,
      poisson: nonNegative.lt(0.5),
    }),
  ),
});

export type Slope = z.infer<typeof slopeSchema>;

export const strengthReductionSchema = z.strictObject({ kind: z.literal('strength-reduction') });

export const slipSearchSchema = z.strictObject({ kind: z.literal('slip-search') });

export const slopeViewSchema = z.object({});
