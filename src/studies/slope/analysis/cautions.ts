/** Where the safety factor of a slope is not to be trusted, and the settings that would mend it. */
import { SLOPE_DEFAULTS, SLOPE_LIMITS } from '../../../engine/soil/slope/limits';
import { dilatesLess, type Soil } from '../../../engine/soil/plasticity/soil';
import { formatPercent } from '../../../scenario/numbers';
import type { Caution } from '../../../model/ground-cautions';
import type { Collapse, MeshStudy } from './refinement';
import { formatFactor } from './verdict';
import type { SearchAnalysis, SlopeAnalysis } from '../study';

export type SlopeCaution = Caution<SlopeAnalysis>;

/** A factor that changed by more than this share on the last refinement has not converged. */
const SETTLED = 0.03;

/** A side that slides by more than this share of the largest movement is part of the slip. */
const AT_SIDE = 0.9;

/** Methods of slices and strength reduction commonly differ by up to this share. */
const AGREEMENT = 0.05;

export const STALLED =
  'The curve ends before it levels off, so this is the largest factor that found equilibrium. That is usual in sand, which gives way all at once, and on fine meshes.';

function meshCautions(
  analysis: SlopeAnalysis,
  { reduction }: Collapse,
  { meshChange }: MeshStudy,
): SlopeCaution[] {
  const { elements = SLOPE_DEFAULTS.elements, adaptive = SLOPE_DEFAULTS.adaptive } = analysis;
  if (!adaptive) {
    const text =
      'A mesh that is not refined at the slip overrates the slope, by an amount that one mesh cannot show.';
    return [{ text, remedy: { label: 'Refine the mesh', analysis: { ...analysis, adaptive: undefined } } }];
  }
  if (meshChange === null || Math.abs(meshChange) <= SETTLED) return [];
  const doubt = `the factor at collapse may still be ${formatPercent(Math.abs(meshChange), 2)} out`;
  if (analysis.kind === 'strength-reduction' && analysis.control === 'stepping') {
    const text = `Stepping may have stopped early, or the mesh is too coarse: ${doubt}. Check it by arc length.`;
    return [{ text, remedy: { label: 'Use arc length', analysis: { ...analysis, control: undefined } } }];
  }
  const fewer = Math.round(elements / 2);
  if (reduction.outcome === 'stalled' && fewer >= SLOPE_LIMITS.elements.least) {
    const text = `The path on the finest mesh ended early, so ${doubt}. Use fewer elements, or more dilation.`;
    return [{ text, remedy: { label: `Use ${fewer} elements`, analysis: { ...analysis, elements: fewer } } }];
  }
  const cause = `The mesh is too coarse: ${doubt}.`;
  const more = Math.min(2 * elements, SLOPE_LIMITS.elements.most);
  if (more === elements) return [{ text: `${cause} Allow for that, or simplify the outlines.` }];
  const remedy = { label: `Use ${more} elements`, analysis: { ...analysis, elements: more } };
  return [{ text: `${cause} Use more elements.`, remedy }];
}

/** For any result that rests on a strength reduction which found a factor. */
export function collapseCautions(
  analysis: SlopeAnalysis,
  collapse: Collapse,
  study: MeshStudy,
): SlopeCaution[] {
  const text =
    'The slip runs into a side of the model, where the soil slides on rollers without friction. Extend the ground on that side, unless it is a line of symmetry.';
  return [
    ...meshCautions(analysis, collapse, study),
    ...((collapse.mechanism?.atSides ?? 0) > AT_SIDE ? [{ text }] : []),
  ];
}

/** Why a search can miss the collapse of these soils. */
function causeOfExcess(soils: Soil[], shape: 'circle' | 'free'): string {
  const [{ cohesion, friction }] = soils;
  if (soils.some((soil) => soil.cohesion !== cohesion || soil.friction !== friction))
    return `${shape === 'circle' ? 'A circle cannot' : 'The search may fail to'} follow a weak layer or seam.`;
  return soils.some(dilatesLess)
    ? 'A search does not let the stresses redistribute, nor see that soil which dilates less than φ is weaker.'
    : 'A search does not let the stresses redistribute, and tries only one family of surfaces.';
}

/** A search tries one family of surfaces in fixed stresses. Strength reduction assumes neither, so it is the check. */
export function searchCautions(
  analysis: SearchAnalysis,
  soils: Soil[],
  factor: number,
  collapseFactor: number,
): SlopeCaution[] {
  const excess = factor / collapseFactor - 1;
  if (Math.abs(excess) <= AGREEMENT) return [];
  const { criterion, elements, adaptive, shape = SLOPE_DEFAULTS.shape } = analysis;
  const gap = `This is ${formatPercent(Math.abs(excess), 2)} ${excess > 0 ? 'above' : 'below'} the ${formatFactor(collapseFactor)} at which strength reduction collapses the slope.`;
  const cause =
    excess < 0
      ? 'A surface can follow high stresses along which the soil cannot slide, and so underrate the slope.'
      : causeOfExcess(soils, shape);
  return [
    {
      text: `${gap} ${cause} Rely on strength reduction.`,
      remedy: {
        label: 'Use strength reduction',
        analysis: { kind: 'strength-reduction', criterion, elements, adaptive },
      },
    },
  ];
}
