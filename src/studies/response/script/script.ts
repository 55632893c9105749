import type { Scenario } from '../../../scenario/schema/schema';
import { linearRun } from './linear-run';
import { MATLAB_LINES, matlabScript } from './matlab';
import { NUMPY_LINES, numpyScript } from './numpy';
import { typedStep } from './typed-step';

const WRITERS = {
  numpy: { write: numpyScript, notation: NUMPY_LINES },
  matlab: { write: matlabScript, notation: MATLAB_LINES },
};

export type Language = keyof typeof WRITERS;

/** A script that reproduces the run of one of the scenario's methods. */
export function writeScript(scenario: Scenario, methodIndex: number, language: Language) {
  const run = linearRun(scenario, methodIndex);
  const { write, notation } = WRITERS[language];
  const { typed, warnings } = run;
  if (!typed) return { text: write(run), warnings };
  // The method's names must keep clear of the script's own.
  const frame = write(run, { offsets: typed.offsets, opening: [], step: [] }).replace(/^\s*[#%].*/gm, '');
  return { text: write(run, typedStep(typed, notation, frame.match(/\b[a-z]\w*/gi) ?? [])), warnings };
}
