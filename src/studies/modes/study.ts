import * as z from 'zod';
import { defineStudy, latest, oneAnalysis } from '../../scenario/definition';
import { dofTest } from '../../scenario/dofs';
import { count, name, nonNegative, positive, real } from '../../scenario/schema/fields';
import { EXPRESSION_LIMITS } from '../../math/expression/parse';
import { MOST_BUCKLING_MODES, MOST_ITERATIONS, MOST_KEPT } from './limits';

const modeTable = z.enum(['frequencies', 'shapes', 'orthogonality']);

const modes = z.strictObject({
  kind: z.literal('modes'),
  count: count.optional(),
  /** `count` is the most that are wanted, so a model with fewer is no surprise. */
  atMost: z.boolean().optional(),
  range: z.tuple([nonNegative, positive]).optional(),
  solver: z.enum(['dense', 'lanczos']).optional(),
  normalise: z.union([z.enum(['mass', 'largest']), z.strictObject({ at: name })]).optional(),
  /** What the result also holds, and what its CSV is of. */
  table: modeTable.optional(),
});

const matrix = z.enum(['condensed', 'K', 'M', 'C']);

const matrices = z.strictObject({
  kind: z.literal('matrices'),
  matrix: matrix.optional(),
  /** The DOFs that condensation keeps: those with mass, the nodes' along x or y, or those that are named. */
  keep: z.union([z.enum(['mass', 'x', 'y']), z.array(name).min(1).max(MOST_KEPT)]).optional(),
  /** Its number, from 1. */
  element: count.optional(),
});

const formula = z.string().max(EXPRESSION_LIMITS.length);

const assumedShape = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('weights'), direction: z.enum(['x', 'y']).optional() }),
  z.strictObject({ kind: z.literal('values'), values: z.record(name, real) }),
  z.strictObject({ kind: z.literal('formula'), x: formula.optional(), y: formula.optional() }),
]);

export const iterationCount = z.int().min(0).max(MOST_ITERATIONS);

const rayleigh = z.strictObject({
  kind: z.literal('rayleigh'),
  shape: assumedShape.optional(),
  iterations: iterationCount.optional(),
});

const buckling = z.strictObject({
  kind: z.literal('buckling'),
  count: count.max(MOST_BUCKLING_MODES).optional(),
});

export type ModesAnalysis = z.infer<typeof modes>;
export type MatricesAnalysis = z.infer<typeof matrices>;
export type AssumedShape = z.infer<typeof assumedShape>;
export type RayleighAnalysis = z.infer<typeof rayleigh>;
export type BucklingAnalysis = z.infer<typeof buckling>;

const view = {
  massDirection: z.enum(['x', 'y', 'rz']).default('x'),
  modeTable: modeTable.optional(),
  matrix: matrix.optional(),
  elementAxes: z.enum(['local', 'global']).optional(),
};

type ModesView = z.infer<z.ZodObject<typeof view>>;

export const LOWEST_MODES: ModesAnalysis = { kind: 'modes', count: 6, atMost: true };

// Settings outlive the model, so each study here forgets the DOFs that an edit has removed.

export const MODES = defineStudy<ModesAnalysis, ModesAnalysis>({
  id: 'modes',
  lab: 'modes',
  name: 'Modes',
  ...oneAnalysis(LOWEST_MODES),
  settings(scenario) {
    const given = latest<ModesAnalysis>(scenario, 'modes') ?? LOWEST_MODES;
    const isGone = typeof given.normalise === 'object' && !dofTest(scenario.model)(given.normalise.at);
    return isGone ? { ...given, normalise: 'largest' } : given;
  },
  fromView: ({ modeTable: table }: ModesView) => ({ table }),
  toView: ({ table }) => ({ modeTable: table }),
  linkKeys: ['count', 'modeTable'],
});

export const MATRICES = defineStudy<MatricesAnalysis, MatricesAnalysis>({
  id: 'matrices',
  lab: 'modes',
  name: 'Matrices',
  ...oneAnalysis<MatricesAnalysis>({ kind: 'matrices' }),
  settings(scenario) {
    const given = latest<MatricesAnalysis>(scenario, 'matrices') ?? { kind: 'matrices' };
    if (!Array.isArray(given.keep)) return given;
    const keep = given.keep.filter(dofTest(scenario.model));
    return { ...given, keep: keep.length > 0 ? keep : undefined };
  },
  fromView: ({ matrix }: ModesView) => ({ matrix }),
  toView: ({ matrix }) => ({ matrix }),
  linkKeys: ['matrix', 'keep'],
});

export const RAYLEIGH = defineStudy<RayleighAnalysis, RayleighAnalysis>({
  id: 'rayleigh',
  lab: 'modes',
  name: 'Rayleigh’s quotient',
  ...oneAnalysis<RayleighAnalysis>({ kind: 'rayleigh' }),
  settings(scenario) {
    const given = latest<RayleighAnalysis>(scenario, 'rayleigh') ?? { kind: 'rayleigh' };
    const { shape } = given;
    if (shape?.kind === 'formula' && scenario.model.kind !== 'frame') return { ...given, shape: undefined };
    if (shape?.kind !== 'values') return given;
    const exists = dofTest(scenario.model);
    const kept = Object.entries(shape.values).filter(([dof]) => exists(dof));
    return { ...given, shape: kept.length > 0 ? { ...shape, values: Object.fromEntries(kept) } : undefined };
  },
  linkKeys: ['iterations'],
});

export const BUCKLING = defineStudy({
  id: 'buckling',
  lab: 'modes',
  name: 'Buckling',
  ...oneAnalysis<BucklingAnalysis>({ kind: 'buckling' }),
});

export default {
  schemas: [modes, matrices, rayleigh, buckling],
  view,
  studies: [MODES, MATRICES, RAYLEIGH, BUCKLING],
};
