import * as z from 'zod';
import { name, nonNegative, positive, real } from './fields';

export const soilSchema = z.strictObject({
  id: name,
  unitWeight: positive,
  cohesion: nonNegative,
  friction: nonNegative.lt(90),
  dilation: nonNegative.lt(90).optional(),
  E: positive,
  poisson: nonNegative.lt(0.5),
});

export const slopeSchema = z.strictObject({
  kind: z.literal('slope'),
  regions: z.array(z.strictObject({ outline: z.array(z.tuple([real, real])), soil: name })),
  soils: z.array(soilSchema),
});

export type Slope = z.infer<typeof slopeSchema>;
