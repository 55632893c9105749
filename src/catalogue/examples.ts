import { STABILITY_EXAMPLES } from '../studies/accuracy/examples';
import { MASS_SCALING_EXAMPLES } from '../studies/mass-scaling/examples';
import { WAVE_EXAMPLES } from '../studies/waves/examples';
import { FIRST_WEEKS_EXAMPLES } from '../studies/oscillator/examples';
import { MODAL_EXAMPLES } from '../studies/modes/examples';
import { NONLINEAR_EXAMPLES } from '../studies/response/nonlinear-examples';
import { SECTION_EXAMPLES } from '../studies/soil-structure/examples';
import { SITE_EXAMPLES } from '../studies/site/examples';
import { SLOPE_EXAMPLES } from '../studies/slope/examples';
import { SOLVER_EXAMPLES } from '../studies/solvers/examples';
import { STATIC_EXAMPLES } from '../studies/statics/examples';
import { STEP_EXAMPLES } from '../studies/response/step-examples';
import { STEPPING_EXAMPLES } from '../studies/response/stepping-examples';
import { SWEEP_EXAMPLES } from '../studies/sweep/examples';
import { FRAME_EXAMPLES } from '../studies/response/frame-examples';

export const EXAMPLE_GROUPS = [
  { heading: 'Time stepping', examples: [...STEPPING_EXAMPLES, ...STEP_EXAMPLES] },
  {
    heading: 'Stability and accuracy',
    examples: [...STABILITY_EXAMPLES, ...WAVE_EXAMPLES, ...MASS_SCALING_EXAMPLES],
  },
  { heading: 'First weeks', examples: FIRST_WEEKS_EXAMPLES },
  { heading: 'Forces in frames', examples: FRAME_EXAMPLES },
  { heading: 'Sweeps', examples: SWEEP_EXAMPLES },
  { heading: 'Modes and spectra', examples: MODAL_EXAMPLES },
  { heading: 'Nonlinear dynamics', examples: NONLINEAR_EXAMPLES },
  { heading: 'Statics', examples: STATIC_EXAMPLES },
  { heading: 'Ground', examples: [...SITE_EXAMPLES, ...SECTION_EXAMPLES, ...SLOPE_EXAMPLES] },
  { heading: 'Solvers', examples: SOLVER_EXAMPLES },
];

export const EXAMPLES = EXAMPLE_GROUPS.flatMap(({ examples }) => examples);
