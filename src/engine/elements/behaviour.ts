/** How a nonlinear element responds to a displacement. It holds no state: that is handed to it. */

import { multiplyDense } from '../../math/linalg/exponential';
import { dot } from '../../math/linalg/vector';
import type { Law } from '../materials/law';
import { createSecant } from './secant';

/** An element's response, in its own coordinates. */
export interface ElementResponse {
  readonly force: Float64Array;
  /** ∂force/∂q, by rows. */
  readonly tangent: Float64Array;
  /** The trial state, which becomes the committed one if this displacement is kept. */
  readonly trialState: Float64Array;
  /** The energy that it holds. */
  stored: number;
  /** The energy that it has dissipated since the committed state. */
  dissipated: number;
  /** The stretch or penetration, and the force, that its hysteresis loop shows. */
  deformation: number;
  resultant: number;
  /** If the element turns: the angle of its chord from the line as drawn. */
  cos: number;
  sin: number;
  /** Above 1, the element is so many times too long to follow its own bending. */
  coarseness: number;
}

/**
 * Forms an element's mean force over a step, whose work is the energy that the element stores and dissipates. Each
 * of its functions is called straight after `respond`, with the same q and response.
 */
export interface Averager {
  /** At the step's start. */
  begin(q: Float64Array, response: ElementResponse): void;
  /**
   * At a trial of its end. Replaces the force, the tangent and the angle by those of the mean. If that force is a
   * quotient of differences, it returns the size of the terms that cancel in it, which sets its round-off.
   */
  average(q: Float64Array, response: ElementResponse): number;
}

export interface Behaviour {
  /** The number of its state variables. All are 0 at first. */
  readonly stateSize: number;
  /** Whether it follows a law or is a contact, and so has a loop to show. */
  readonly hasLoop?: boolean;
  readonly isUnsymmetric?: boolean;
  /** If it works from places rather than displacements, their size, which sets its round-off. */
  readonly extent?: number;
  /** If it turns with its chord: the coordinates across it at its two ends. The first two lie along it. */
  readonly across?: readonly [number, number];
  /** Changes a state so that the tangent at the committed displacement is that of unloading. */
  readonly unload?: (state: Float64Array) => void;
  /** Responds to the displacement q, reached in one straight increment from the committed state. */
  respond(q: Float64Array, committed: Float64Array, response: ElementResponse): void;
  /** Without it the mean force is the trapezoidal rule's, which conserves energy only if the element is linear. */
  readonly averager?: () => Averager;
}

export function blankResponse(size: number, trialState: Float64Array): ElementResponse {
  const [force, tangent] = [new Float64Array(size), new Float64Array(size * size)];
  return {
    force,
    tangent,
    trialState,
    stored: 0,
    dissipated: 0,
    deformation: 0,
    resultant: 0,
    cos: 1,
    sin: 0,
    coarseness: 0,
  };
}

/** matrix += scale · x yᵀ */
export function addOuter(matrix: Float64Array, scale: number, x: Float64Array, y: Float64Array): void {
  const n = x.length;
  for (let i = 0; i < n; i++) {
    const factor = scale * x[i];
    if (factor !== 0) for (let j = 0; j < n; j++) matrix[i * n + j] += factor * y[j];
  }
}

export function trapezoidalAverager(size: number): Averager {
  const start = new Float64Array(size);
  return {
    begin: (_, { force }) => start.set(force),
    average(_, { force, tangent }) {
      for (let i = 0; i < size; i++) force[i] = (start[i] + force[i]) / 2;
      for (let p = 0; p < tangent.length; p++) tangent[p] /= 2;
      return 0;
    },
  };
}

export function linearBehaviour(K: number[][]): Behaviour {
  const entries = Float64Array.from(K.flat());
  return {
    stateSize: 0,
    respond(q, _, response) {
      response.tangent.set(entries);
      multiplyDense(response.force, entries, q);
      response.stored = dot(response.force, q) / 2;
    },
  };
}

function setSpring({ force, tangent }: ElementResponse, pull: number, slope: number): void {
  force[0] = -pull;
  force[1] = pull;
  tangent[0] = tangent[3] = slope;
  tangent[1] = tangent[2] = -slope;
}

function springAverager(): Averager {
  const secant = createSecant();
  return {
    begin: (q, { resultant, stored }) => secant.startAt(q[1] - q[0], resultant, stored),
    average(q, response) {
      secant.endAt(
        q[1] - q[0],
        response.resultant,
        response.tangent[0],
        response.stored + response.dissipated,
      );
      setSpring(response, secant.force, secant.slope);
      return secant.cancelled;
    },
  };
}

/** A law between two coordinates. With `pieces`, this is one of so many in a row that together follow it. */
export function lawBehaviour({ stateSize, trial, unload }: Law, pieces = 1): Behaviour {
  return {
    stateSize,
    hasLoop: true,
    unload,
    averager: springAverager,
    respond(q, committed, response) {
      response.deformation = pieces * (q[1] - q[0]);
      response.dissipated = 0;
      const slope = pieces * trial(response.deformation, committed, response);
      response.stored /= pieces;
      response.dissipated /= pieces;
      setSpring(response, response.resultant, slope);
    },
  };
}
