import { callKey, line, type Note } from '../../../engine/integrators/working';
import type { NonlinearStepping } from '../../../engine/nonlinear/stepping';

/**
 * A stepper writes K*x for the springs' force. In a nonlinear model that is r(x), whose value the materials hold when
 * the line is noted: the committed force at the step's start, and otherwise that of the last trial.
 */
export function withRestoringForces(note: Note, { internal, committedForce }: NonlinearStepping): Note {
  return (source, value) => {
    const formula = source.formula?.replace(/\bK\*(\w+)/g, 'r($1)');
    for (const { 1: name, index } of formula?.matchAll(/\br\((\w+)\)/g) ?? [])
      note(
        line(source.stage, callKey({ position: index + 1 }), ''),
        name === 'u' ? committedForce : internal.force,
      );
    note({ ...source, formula }, value);
  };
}
