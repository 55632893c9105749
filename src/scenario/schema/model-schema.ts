import * as z from 'zod';
import { STRAINS } from '../../engine/elements/corotational';
import { ENDS } from '../../engine/structure/frame';
import { FREEDOMS } from '../../engine/structure/assembly';
import { MEMBER_KINDS } from '../../engine/members/registry';
import { count, name, nonNegative, positive, real } from './fields';
import { LIMITS } from './limits';
import { lawSchema } from './law-schema';
import { contactSchema } from './nonlinear-schema';
import { RIGIDITIES } from '../../engine/members/member-type';

const list = <T extends z.ZodType>(item: T) => z.array(item).max(4 * LIMITS.dofs);

const rayleigh = z
  .strictObject({ mass: nonNegative.optional(), stiffness: nonNegative.optional() })
  .optional();

const part = {
  id: name.optional(),
  from: name,
  to: name,
  explicit: z.boolean().optional(),
  rayleigh,
  law: lawSchema.optional(),
};

const link = z.strictObject({ ...part, stiffness: nonNegative.optional(), damping: nonNegative.optional() });

const springs = z.strictObject({
  kind: z.literal('springs'),
  masses: list(z.strictObject({ id: name, mass: nonNegative, height: real.optional(), rayleigh })),
  links: list(link),
  drawAs: z.enum(['masses', 'building']).optional(),
});

/** What the editor made A and I from. They, and not this, are what counts. */
const shape = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('rectangle'), width: positive, depth: positive }),
  z.strictObject({ kind: z.literal('tube'), diameter: positive, thickness: positive }),
]);

/** A number is the mass along x and along y. */
const nodeMass = z.union([
  nonNegative,
  z.strictObject({ x: nonNegative, y: nonNegative, rz: nonNegative }).partial(),
]);

const frame = z.strictObject({
  kind: z.literal('frame'),
  nodes: list(
    z.strictObject({
      id: name,
      x: real,
      y: real,
      fix: z.array(z.enum(FREEDOMS)).optional(),
      mass: nodeMass.optional(),
    }),
  ),
  sections: list(
    z.strictObject({
      id: name,
      E: positive,
      A: positive,
      I: nonNegative,
      density: nonNegative,
      G: positive.optional(),
      shearArea: positive.optional(),
      shape: shape.optional(),
    }),
  ),
  members: list(
    z.strictObject({
      ...part,
      section: name,
      divisions: count.max(LIMITS.dofs).optional(),
      type: z.enum(MEMBER_KINDS).optional(),
      hinges: z.array(z.enum(ENDS)).optional(),
      plasticHinges: z
        .strictObject({ at: z.array(z.enum(ENDS)), law: lawSchema, stiffness: positive.optional() })
        .optional(),
      strain: z.enum(STRAINS).optional(),
      rigid: z.enum(RIGIDITIES).optional(),
      massPerLength: nonNegative.optional(),
    }),
  ),
  links: list(link.extend({ direction: z.enum(['axial', ...FREEDOMS]).optional() })).optional(),
  massMatrix: z.enum(['consistent', 'lumped']).optional(),
  geometry: z.enum(['linear', 'large']).optional(),
  /** Whether the structure has come to rest under its weight before the run, or takes it at t = 0. */
  selfWeight: z.enum(['settled', 'sudden']).optional(),
  contacts: z.array(contactSchema).max(LIMITS.contacts).optional(),
});

const matrix = z.array(z.array(real)).max(LIMITS.denseDofs);

const matrices = z.strictObject({ kind: z.literal('matrices'), M: matrix, K: matrix, C: matrix.optional() });

export const modelSchema = z.discriminatedUnion('kind', [springs, frame, matrices]);

export type Model = z.infer<typeof modelSchema>;
export type SpringsModel = z.infer<typeof springs>;
export type FrameModel = z.infer<typeof frame>;
export type MatricesModel = z.infer<typeof matrices>;
export type FrameNode = FrameModel['nodes'][number];
export type FrameSection = FrameModel['sections'][number];
export type Member = FrameModel['members'][number];
export type Link = NonNullable<FrameModel['links']>[number];
