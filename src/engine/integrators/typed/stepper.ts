/** Runs the lines of a typed method. */
import { namesIn } from '../../../math/expression/parse';
import { addProduct, fromDiagonal } from '../../../math/linalg/sparse';
import { addScaled } from '../../../math/linalg/vector';
import { sumOf } from '../../../math/lists';
import { restState, type State, type System } from '../../structure/system';
import type { Stepper, Values } from '../scheme';
import type { Note } from '../working';
import { compile, type AddRestoring, type CompiledLine } from './compile';
import type { Operation } from './formula';
import { STATE, type Program } from './program';
import { evaluateInto } from './register';
import { texOfName } from './symbols';
import { showWorking } from './working';

const storesOf = (lines: CompiledLine[]) => lines.flatMap(({ store }) => store ?? []);
const isVectorLine = ({ statement }: CompiledLine) => statement.kind === 'vector';

function createStepper(
  program: Program,
  system: System,
  dt: number,
  state: State,
  values: Values,
  addRestoring: AddRestoring,
) {
  const compiled = compile(program, system, dt, state, values, addRestoring);
  const { lines, clock, lookUp, tally, solverFor } = compiled;
  const starts = lines.filter(({ statement }) => statement.isStart);
  const ordinary = lines.filter(({ statement }) => !statement.isStart);
  const opening = lines.slice(0, lines.findLastIndex(({ statement }) => statement.isStart) + 1);

  /** The scalars and matrices depend on no vector, so they can run apart from the vectors, and before them. */
  function partOf(isTaken: (line: CompiledLine) => boolean, given: readonly (keyof State)[]) {
    const each = storesOf(ordinary.filter(isTaken));
    const handed = [
      ...given.map((name) => ({ name, entries: state[name] })),
      ...starts
        .filter(isTaken)
        .flatMap(({ statement: { name }, store }) => (store ? { name, ...store } : [])),
    ].map(({ name, entries }) => ({ name, entries, next: lookUp(`${name}1`) }));
    return {
      handed,
      start: () => storesOf(opening.filter(isTaken)).forEach((store) => store.update()),
      run(): void {
        for (const store of each) store.update();
      },
      handOn(): void {
        for (const { entries, next } of handed) evaluateInto(entries, next);
      },
    };
  }
  const [scalars, vectors] = [partOf((line) => !isVectorLine(line), []), partOf(isVectorLine, STATE)];
  let nextStep = 0;

  /** A carried scalar, such as a count, is a function of the step alone. A step out of turn works it out anew. */
  function bringScalarsTo(k: number): void {
    clock.t = 0;
    scalars.start();
    for (let j = 0; j < k; clock.t = ++j * dt) {
      scalars.run();
      scalars.handOn();
    }
  }

  function step(k: number, note?: Note): void {
    if (k !== nextStep && scalars.handed.length > 0) bringScalarsTo(k);
    nextStep = k + 1;
    clock.t = k * dt;
    scalars.run();
    vectors.run();
    if (note) showWorking(program, compiled, system, note);
    scalars.handOn();
    vectors.handOn();
  }

  scalars.start();
  vectors.start();
  scalars.run();
  const read = new Set(
    ordinary.flatMap(({ statement }) => namesIn(statement.formula).map(({ name }) => name)),
  );
  const stateVectors = Object.fromEntries(
    vectors.handed
      .filter(({ name }) => name === 'u' || read.has(name))
      .map(({ name, entries }) => [name in state ? name : texOfName(name, program.carried), entries]),
  );
  return { step, stateVectors, tally, cost: tally.work + sumOf(tally.solves, (A) => solverFor(A).cost) };
}

const FREE_MASS: System = { M: fromDiagonal([1]), C: fromDiagonal([0]), K: fromDiagonal([0]), loads: [] };

/** The lines on a free mass that leaves 0 at unit speed, after one step. Its tally is that of any model. */
export function trialStepper(
  program: Program,
  values: Values,
  dt = 1,
  addRestoring: AddRestoring = () => {},
) {
  const state = restState(1);
  state.v[0] = 1;
  const stepper = createStepper(program, FREE_MASS, dt, state, values, addRestoring);
  stepper.step(0);
  return stepper;
}

/** Whether, at short steps, the motion depends on K as well as on r. In a nonlinear model it must follow r alone. */
export function takesForceFromK(program: Program, values: Values): boolean {
  const [own, other] = [1, 2].map((stiffness) => {
    const state = { u: Float64Array.of(1), v: Float64Array.of(0), a: Float64Array.of(-1) };
    const system = { ...FREE_MASS, K: fromDiagonal([stiffness]) };
    const { step } = createStepper(program, system, 1e-3, state, values, (_, y, scale, x) =>
      addScaled(y, scale, x),
    );
    for (let k = 0; k < 50; k++) step(k);
    return state.v[0];
  });
  return Math.abs(other / own - 1) > 1e-3;
}

export function typedStepper(
  program: Program,
  system: System,
  dt: number,
  state: State,
  values: Values,
): Stepper {
  const { K, restoring } = system;
  if (!restoring)
    return createStepper(program, system, dt, state, values, (_, y, scale, x) => addProduct(y, scale, K, x));
  // Moving supports need the time of each r(x). On the free mass, x tells how far into the step that lies.
  const places = new Map<Operation, number>();
  trialStepper(program, values, 1, (call, _, __, [x]) => places.set(call, Number.isFinite(x) ? x : 1));
  return createStepper(program, system, dt, state, values, (call, y, scale, x, t) => {
    restoring.moveSupports(t + (places.get(call) ?? 1) * dt);
    restoring.add(y, scale, x, state.v);
  });
}
