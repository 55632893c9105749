import * as z from 'zod';
import { ARC_VARIANTS } from '../../engine/statics/path-constraints';
import { analysesIn, defineStudy, latest, oneAnalysis } from '../../scenario/definition';
import { dofTest } from '../../scenario/dofs';
import { count, name, nonNegative, real } from '../../scenario/schema/fields';
import { LIMITS, PATH_STEPS } from '../../scenario/schema/limits';

export const RULES = {
  steps: count.max(LIMITS.pathSteps),
  loadFactor: real.refine((value) => Math.abs(value) >= 1e-30, 'The load factor must not be 0.'),
  dampingRatio: nonNegative.max(100),
};

/** Two increments keep each one's rotation clear of half a turn. */
export const ELEMENT_RULES = {
  stretch: z.number().min(0.25).max(3),
  shear: z.number().min(-10).max(10),
  degrees: z.number().min(-180).max(180),
  increments: z.int().min(2).max(100),
};

const loadFactor = RULES.loadFactor.optional();
const until = z.strictObject({ at: name, displacement: real });
const stepped = { kind: z.literal('static-path'), steps: RULES.steps.optional() };

const path = z.discriminatedUnion('control', [
  z.strictObject({ ...stepped, control: z.literal('load'), loadFactor }),
  z.strictObject({ ...stepped, control: z.literal('displacement'), until: until.optional() }),
  z.strictObject({
    ...stepped,
    control: z.literal('arc-length'),
    until: until.optional(),
    variant: z.enum(ARC_VARIANTS).optional(),
  }),
]);

const relaxation = z.strictObject({
  kind: z.literal('relaxation'),
  dampingRatio: RULES.dampingRatio.optional(),
  loadFactor,
});

const element = z
  .strictObject({ ...ELEMENT_RULES, centred: z.boolean() })
  .extend({ kind: z.literal('element') });

export type Until = z.infer<typeof until>;
export type PathAnalysis = z.infer<typeof path>;
export type RelaxationAnalysis = z.infer<typeof relaxation>;
export type ElementAnalysis = z.infer<typeof element>;

export interface PathSettings {
  control: PathAnalysis['control'];
  steps: number;
  loadFactor: number;
  variant: (typeof ARC_VARIANTS)[number];
  /** Without it, the most loaded DOF, up to the full load. */
  until?: Until;
}

export const USUAL_PATH: PathSettings = {
  control: 'arc-length',
  steps: PATH_STEPS,
  loadFactor: 1,
  variant: 'crisfield',
};

/** Each control takes only its own settings. Those of the others are kept in an analysis beside it. */
export const PATH = defineStudy({
  id: 'path',
  lab: 'statics',
  name: 'Path',
  kinds: ['static-path'],
  settings(scenario): PathSettings {
    const paths = analysesIn(scenario).filter((each): each is PathAnalysis => each.kind === 'static-path');
    const { control, steps = USUAL_PATH.steps } = paths.at(0) ?? USUAL_PATH;
    const { loadFactor = USUAL_PATH.loadFactor } = paths.find((each) => each.control === 'load') ?? {};
    const { variant = USUAL_PATH.variant } = paths.find((each) => each.control === 'arc-length') ?? {};
    const { until } = paths.find((each) => each.control !== 'load') ?? {};
    return {
      control,
      steps,
      loadFactor,
      variant,
      until: until && dofTest(scenario.model)(until.at) ? until : undefined,
    };
  },
  analyses({ control, steps, loadFactor, variant, until }): [PathAnalysis, ...PathAnalysis[]] {
    const common = { kind: 'static-path', steps } as const;
    const load = { ...common, control: 'load', loadFactor } as const;
    const arcs = { ...common, control: 'arc-length', until, variant } as const;
    const shown = control === 'load' ? load : control === 'arc-length' ? arcs : { ...common, control, until };
    const needsArcs = variant !== USUAL_PATH.variant || (control === 'load' && until);
    const kept = [...(loadFactor !== USUAL_PATH.loadFactor ? [load] : []), ...(needsArcs ? [arcs] : [])];
    return [shown, ...kept.filter((other) => other !== shown)];
  },
  linkKeys: ['control', 'steps'],
});

export const RELAXATION = defineStudy({
  id: 'relaxation',
  lab: 'statics',
  name: 'Relaxation',
  kinds: ['relaxation'],
  settings(scenario) {
    const usual = { dampingRatio: 0.25, loadFactor: PATH.settings(scenario).loadFactor };
    const { dampingRatio = 1, loadFactor = 1 } = latest<RelaxationAnalysis>(scenario, 'relaxation') ?? usual;
    return { dampingRatio, loadFactor };
  },
  analyses: (settings) => [{ kind: 'relaxation' as const, ...settings }],
});

export const ELEMENT = defineStudy({
  id: 'element',
  lab: 'statics',
  name: 'Element',
  ...oneAnalysis<ElementAnalysis>({
    kind: 'element',
    stretch: 1,
    shear: 1,
    degrees: 60,
    increments: 6,
    centred: true,
  }),
  heading: () => ({
    title: 'One square element',
    note: 'It is stretched, then sheared, then rotated, in plane strain. σ and S belong to a neo-Hookean solid, with Λ = G.',
  }),
});

export default {
  schemas: [path, relaxation, element],
  view: { component: z.enum(['11', '22', '12']).default('12') },
  studies: [PATH, RELAXATION, ELEMENT],
};
