/** One linear run as plain numbers, ready to be written in any language. */
import { InputError } from '../../../math/errors';
import { integratorFor, type Method } from '../../../engine/integrators/registry';
import { copyOf } from '../../../engine/integrators/typed/copies';
import { forEachInRow, type SparseMatrix } from '../../../math/linalg/sparse';
import { sparseDot } from '../../../math/linalg/vector';
import { toCsv } from '../../../scenario/files/csv';
import { methodLabels } from '../../../scenario/method-labels';
import { plural } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import { unitsOf } from '../../../scenario/units';
import { Cache } from '../../../model/context';
import { problemOf } from '../../../model/problem';
import { required } from '../../../model/require';
import { spanOf, watchedDofs } from '../../../model/sampling';
import { refusal } from '../../../model/stability';
import { shapeOf } from './load-shape';
import { typedMethod } from './typed-step';

/** The scripts hold full matrices, so that they need no sparse library. */
const SCRIPT_DOFS = 3000;

/** A step of a moving support is written out, and counts for so many stored numbers. */
const TEXT_COST = 500;

export type Entry = readonly [row: number, column: number, value: number];

export interface Matrix {
  rows: number;
  columns: number;
  entries: Entry[];
}

function fromSparse(A: SparseMatrix): Matrix {
  const entries: Entry[] = [];
  for (let i = 0; i < A.size; i++) forEachInRow(A, i, (j, value) => entries.push([i, j, value]));
  return { rows: A.size, columns: A.size, entries };
}

function fromVectors(rows: number, vectors: readonly Iterable<readonly [number, number]>[]): Matrix {
  const entries = vectors.flatMap((vector, j) => Array.from(vector, ([i, value]): Entry => [i, j, value]));
  return { rows, columns: vectors.length, entries: entries.filter(([, , value]) => value !== 0) };
}

/** Text from a scenario, with nothing that could end a line. */
const oneLine = (text: string) => text.replace(/[\p{C}\p{Zl}\p{Zp}]+/gu, ' ');

function scriptedMethod(scenario: Scenario, index: number) {
  const methods = required(scenario, 'methods');
  const labels = methodLabels(methods);
  const hasKernel = ({ scheme }: Method) => scheme === 'newmark' || scheme === 'hht';
  const stated = methods.map((method) => (hasKernel(method) ? method : copyOf(method)));
  const method = stated[index];
  if (methods[index].adaptive)
    throw new InputError(
      `A script takes equal steps, and ${labels[index]} adapts its own. Switch that off, and try again.`,
    );
  if (method) return { label: labels[index], integrator: integratorFor(method) };
  const other = stated.findIndex(Boolean);
  throw new InputError(
    `A script reproduces a method that can be written as lines, and ${labels[index]} cannot. ${other < 0 ? 'Add another' : `Select ${labels[other]}`}, and try again.`,
  );
}

export function linearRun(scenario: Scenario, methodIndex: number) {
  const { label, integrator } = scriptedMethod(scenario, methodIndex);
  const { dynamics, posed } = problemOf(scenario, new Cache());
  const size = dynamics.structure.dofs.length;
  if (size > SCRIPT_DOFS) {
    throw new InputError(
      `A script takes up to ${plural(SCRIPT_DOFS, 'DOF')}, and this model has ${plural(size, 'DOF')}. Use fewer elements.`,
    );
  }
  if (posed.nonlinear) throw new InputError('A script reproduces a linear run, and this model is nonlinear.');
  const refused = refusal(integrator, dynamics);
  if (refused) throw new InputError(refused.sentence);

  const { system, partition, initial } = posed.physical();
  const { alpha = 0, beta, gamma } = integrator.values;
  const watch = watchedDofs(scenario, dynamics, true);
  const names = watch.map(([name]) => oneLine(name));
  const columns = ['u', 'v', 'a'].flatMap((quantity) => names.map((name) => `${name} ${quantity}`));
  const { dt, steps } = spanOf(
    scenario,
    methodIndex,
    size,
    3 * watch.length + TEXT_COST * posed.carried.length,
  );
  const needsRates = system.loads.some(({ pattern }) =>
    partition.elastic.some((e) => sparseDot(e, pattern) !== 0),
  );
  const { program } = integrator.scheme;
  const { length, force, mass } = unitsOf(scenario);
  return {
    // The title comes late, because Python reads a comment in the first two lines as naming an encoding.
    preface: [
      program
        ? 'M a + C v + K u = f(t), stepped by the lines in the loop below.'
        : "M a + C v + K u = f(t), stepped by the HHT method. With alpha = 0 that is Newmark's method.",
      `Written by Timestep Lab. Units: ${length}, ${force}, ${mass}, s.`,
      `Scenario: ${oneLine(scenario.title ?? 'Untitled')}`,
      `Method: ${oneLine(label)}`,
      ...(scenario.ground
        ? ['The ground motion is among the loads; u, v and a are relative to the ground.']
        : []),
    ],
    dofs: dynamics.structure.dofs.map(oneLine),
    parameters: program ? { dt } : { alpha, beta, gamma, dt },
    typed: program && typedMethod(program, integrator.values, dt),
    steps,
    /** What moving supports add at the watched DOFs: a weight for each, and d with its rates at every step. */
    carried: posed.carried.map(({ shape, at }) => ({
      weights: watch.map(([, dof]) => shape[dof]),
      series: ([0, 1, 2] as const).map((order) =>
        Float64Array.from({ length: steps + 1 }, (_, k) => at(k * dt, order)),
      ),
    })),
    matrices: { M: fromSparse(system.M), C: fromSparse(system.C), K: fromSparse(system.K) },
    patterns: fromVectors(
      size,
      system.loads.map(({ pattern }) => pattern.entries()),
    ),
    shapes: system.loads.map(({ history }) => shapeOf(history, needsRates)),
    elastic: partition.elastic.length > 0 ? fromVectors(size, partition.elastic) : undefined,
    /** The velocity and acceleration of a massless DOF follow the rates of a load that acts on it. */
    needsRates,
    initial,
    watch: watch.map(([, index]) => index),
    names,
    header: toCsv({ header: ['time', ...columns], rows: [] }).trimEnd(),
    warnings: posed.warnings(),
  };
}

export type LinearRun = ReturnType<typeof linearRun>;
