import * as z from 'zod';
import { defineStudy, latest } from '../../scenario/definition';
import { namedDofs } from '../../scenario/dofs';
import type { Runnable } from '../../scenario/examples/shorthand';
import { count } from '../../scenario/schema/fields';
import type { Model } from '../../scenario/schema/model-schema';
import { DEFAULT_MESH, MESH_SIDE_LIMIT, SCALING_DOFS } from './limits';

export const MESH_RULES = {
  columns: count.max(MESH_SIDE_LIMIT),
  rows: count.max(MESH_SIDE_LIMIT),
  poisson: z.number().min(0).max(0.4999),
  courant: z.number().min(0.01).max(1e9),
};

/** In place of the model. */
const mesh = z.strictObject(MESH_RULES).partial().optional();

export const largestDofs = z.int().min(SCALING_DOFS.least).max(SCALING_DOFS.most);

const equations = z.strictObject({ kind: z.literal('equations'), mesh, iterate: z.boolean().optional() });
const scaling = z.strictObject({ kind: z.literal('solver-scaling'), mesh, largest: largestDofs.optional() });

export type EquationsAnalysis = z.infer<typeof equations>;
export type ScalingAnalysis = z.infer<typeof scaling>;

const view = z.object({
  /** The selected front, counted from the last one. */
  front: z.int().min(0).optional(),
  /** Of the aggregates. */
  level: count.optional(),
  against: z.enum(['iterations', 'work']).optional(),
});

/** A smaller model has no fill to speak of, so the lab opens on the mesh instead. */
const SIGNIFICANT_DOFS = 30;

function isSignificant(model: Model): boolean {
  const inner =
    model.kind === 'frame' ? model.members.reduce((sum, { divisions = 1 }) => sum + divisions - 1, 0) : 0;
  return namedDofs(model).length + inner >= SIGNIFICANT_DOFS;
}

/** All four studies are of one matrix: the mesh's, or without a mesh the model's. */
function settings(scenario: Runnable) {
  const own = latest<EquationsAnalysis | ScalingAnalysis>(scenario, 'equations', 'solver-scaling');
  const mesh = own ? own.mesh : isSignificant(scenario.model) ? undefined : {};
  const { largest = SCALING_DOFS.usual } = latest<ScalingAnalysis>(scenario, 'solver-scaling') ?? {};
  return { mesh: mesh && { ...DEFAULT_MESH, ...mesh }, largest };
}

export type SolverSettings = ReturnType<typeof settings>;

const heading = ({ mesh }: SolverSettings) =>
  mesh && {
    title: 'Plane-strain block',
    note: 'Each implicit step solves one set of equations. Here is what that costs for an elastic block on a fixed base.',
  };

const ofEquations = (id: string, name: string, iterate: boolean) =>
  defineStudy({
    id,
    lab: 'solvers',
    name,
    kinds: ['equations'],
    opens: (analysis) => !!analysis.iterate === iterate,
    settings,
    analyses: ({ mesh }): [EquationsAnalysis] => [{ kind: 'equations', mesh, iterate }],
    heading,
    subject: 'mesh',
  });

export const FILL = ofEquations('fill', 'Fill', false);
export const TREE = ofEquations('tree', 'Tree', false);
export const ITERATIONS = ofEquations('iterations', 'Iterations', true);

export const COST = defineStudy({
  id: 'cost',
  lab: 'solvers',
  name: 'Cost',
  kinds: ['solver-scaling'],
  settings,
  analyses: (chosen): [ScalingAnalysis] => [{ kind: 'solver-scaling', ...chosen }],
  heading,
  subject: 'mesh',
});

export default {
  schemas: [equations, scaling],
  view: { equations: view.optional() },
  studies: [FILL, TREE, ITERATIONS, COST],
};
