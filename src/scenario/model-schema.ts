import * as z from 'zod';
import { STRAINS } from '../engine/structure/corotational';
import { count, name, nonNegative, positive, real } from './fields';
import { LIMITS } from './limits';
import { contactSchema, lawSchema, type Contact } from './nonlinear-schema';

/** The name of the support at the end of a link. */
export const GROUND = 'ground';

export const FREEDOMS = ['x', 'y', 'rz'] as const;

export const ENDS = ['from', 'to'] as const;

const list = <T extends z.ZodType>(item: T) => z.array(item).max(4 * LIMITS.dofs);

const rayleigh = z
  .strictObject({ mass: nonNegative.optional(), stiffness: nonNegative.optional() })
  .optional();

const part = { from: name, to: name, explicit: z.boolean().optional(), rayleigh, law: lawSchema.optional() };

const link = z.strictObject({ ...part, stiffness: nonNegative.optional(), damping: nonNegative.optional() });

const springs = z.strictObject({
  kind: z.literal('springs'),
  masses: list(z.strictObject({ id: name, mass: nonNegative, rayleigh })),
  links: list(link),
  drawAs: z.enum(['masses', 'building']).optional(),
});

/** What the editor made A and I from. They, and not this, are what counts. */
const shape = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('rectangle'), width: positive, depth: positive }),
  z.strictObject({ kind: z.literal('tube'), diameter: positive, thickness: positive }),
]);

const frame = z.strictObject({
  kind: z.literal('frame'),
  nodes: list(
    z.strictObject({
      id: name,
      x: real,
      y: real,
      fix: z.array(z.enum(FREEDOMS)).optional(),
      mass: nonNegative.optional(),
    }),
  ),
  sections: list(
    z.strictObject({
      id: name,
      E: positive,
      A: positive,
      I: nonNegative,
      density: nonNegative,
      shape: shape.optional(),
    }),
  ),
  members: list(
    z.strictObject({
      ...part,
      section: name,
      divisions: count.max(LIMITS.dofs).optional(),
      type: z.enum(['beam', 'truss']).optional(),
      hinges: z.array(z.enum(ENDS)).optional(),
      plasticHinges: z
        .strictObject({ at: z.array(z.enum(ENDS)), law: lawSchema, stiffness: positive.optional() })
        .optional(),
      strain: z.enum(STRAINS).optional(),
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

export const linksOf = (model: Model): Link[] => (model.kind === 'matrices' ? [] : (model.links ?? []));

/** The members of a model, and then its links. */
export function partsOf(model: Model): (Member | Link)[] {
  return [...(model.kind === 'frame' ? model.members : []), ...linksOf(model)];
}

/** The masses or nodes of a model. */
export function pointsOf(model: Model): { id: string }[] {
  if (model.kind === 'matrices') return model.M.map((_, i) => ({ id: String(i + 1) }));
  return model.kind === 'springs' ? model.masses : model.nodes;
}

export const contactsOf = (model: Model): Contact[] => (model.kind === 'frame' ? (model.contacts ?? []) : []);

/** The ends of a beam that have a plastic hinge. An end that is hinged outright has none. */
export const plasticEnds = ({ type, hinges, plasticHinges }: Member) =>
  ENDS.filter((end) => type !== 'truss' && plasticHinges?.at.includes(end) && !hinges?.includes(end));

export const isLarge = (model: Model) => model.kind === 'frame' && model.geometry === 'large';

export const selfWeightOf = (model: Model) => (model.kind === 'frame' ? model.selfWeight : undefined);

export function isNonlinear(model: Model): boolean {
  const hasPlasticHinge =
    model.kind === 'frame' && model.members.some((member) => plasticEnds(member).length > 0);
  return (
    isLarge(model) ||
    !!selfWeightOf(model) ||
    hasPlasticHinge ||
    contactsOf(model).length > 0 ||
    partsOf(model).some(({ law }) => law)
  );
}
