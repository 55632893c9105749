import * as z from 'zod';
import { count, name, nonNegative, positive, real } from './fields';
import { LIMITS } from './limits';

/** The name of the support in a spring-mass model. */
export const GROUND = 'ground';

const list = <T extends z.ZodType>(item: T) => z.array(item).max(4 * LIMITS.dofs);

const springs = z.strictObject({
  kind: z.literal('springs'),
  masses: list(z.strictObject({ id: name, mass: nonNegative })),
  links: list(
    z.strictObject({
      from: name,
      to: name,
      stiffness: nonNegative.optional(),
      damping: nonNegative.optional(),
      explicit: z.boolean().optional(),
    }),
  ),
  drawAs: z.enum(['masses', 'building']).optional(),
});

const frame = z.strictObject({
  kind: z.literal('frame'),
  nodes: list(
    z.strictObject({
      id: name,
      x: real,
      y: real,
      fix: z.array(z.enum(['x', 'y', 'rz'])).optional(),
      mass: nonNegative.optional(),
    }),
  ),
  sections: list(
    z.strictObject({ id: name, E: positive, A: positive, I: nonNegative, density: nonNegative }),
  ),
  members: list(
    z.strictObject({
      from: name,
      to: name,
      section: name,
      divisions: count.max(LIMITS.dofs).optional(),
      type: z.enum(['beam', 'truss']).optional(),
      explicit: z.boolean().optional(),
    }),
  ),
  massMatrix: z.enum(['consistent', 'lumped']).optional(),
  geometry: z.literal('linear').optional(),
});

const matrix = z.array(z.array(real)).max(LIMITS.denseDofs);

const matrices = z.strictObject({ kind: z.literal('matrices'), M: matrix, K: matrix, C: matrix.optional() });

export const modelSchema = z.discriminatedUnion('kind', [springs, frame, matrices]);

export type Model = z.infer<typeof modelSchema>;
export type SpringsModel = z.infer<typeof springs>;
export type FrameModel = z.infer<typeof frame>;
export type MatricesModel = z.infer<typeof matrices>;

/** The links or members of a model. */
export function partsOf(model: Model): (SpringsModel['links'] | FrameModel['members'])[number][] {
  return model.kind === 'springs' ? model.links : model.kind === 'frame' ? model.members : [];
}
