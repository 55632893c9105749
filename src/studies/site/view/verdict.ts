import { peakIndex } from '../../../math/linalg/vector';
import { formatNumber, plural } from '../../../scenario/numbers';
import { inG, inSeconds, inPercent } from '../../../ui/ground/amounts';
import type { ViewPart } from '../../../state/store';
import type { Solved } from './solved';

function motions({ input, surface, period }: Solved): string {
  const [before, after] = [period.smallStrain, period.compatible].map(inSeconds);
  const gain = formatNumber(surface.peakAcceleration / input.peakAcceleration);
  const swing =
    before === after
      ? `It swings with a period of ${after}.`
      : `Softened, it swings with a period of ${after}, up from ${before}.`;
  return `The soil turns ${inG(input.peakAcceleration)} at the rock into ${inG(surface.peakAcceleration)} at the surface, ${gain} times as much. ${swing}`;
}

function profiles({ layers }: Solved): string {
  const m = peakIndex(layers.map(({ peakStrain }) => peakStrain));
  const { peakStrain, modulusRatio, dampingRatio } = layers[m];
  return `Layer ${m + 1} strains most: ${inPercent(peakStrain)} at its middle. It keeps ${inPercent(modulusRatio)} of its stiffness, and has ${inPercent(dampingRatio)} damping.`;
}

function iteration({ iterations, status, strainRatio }: Solved): string {
  if (status !== 'converged') return '';
  if (iterations.length === 1)
    return 'The strains call for the properties that were assumed, so one solution is enough.';
  return `Each solution’s strains, at ${inPercent(strainRatio)} of their peak, give the next one’s stiffness and damping. They agree after ${plural(iterations.length, 'iteration')}.`;
}

function stepping({ timeStepping, surface, layers }: Solved): string {
  if (!timeStepping) return 'Stepping the column through time…';
  const { masses, peakAcceleration, misfit } = timeStepping;
  const cause = layers.some(({ dampingRatio }) => dampingRatio > 0)
    ? 'dashpots match the soil’s damping at two frequencies only, and lumped masses slow the shortest waves'
    : 'lumped masses slow the shortest waves';
  return `Newmark’s method on ${plural(masses, 'mass', 'masses')} gives a peak of ${inG(peakAcceleration)}, and the waves give ${inG(surface.peakAcceleration)}. The histories differ by ${inPercent(misfit)} (RMS): ${cause}.`;
}

const SENTENCES = { motions, profiles, iteration, stepping };

export function verdictOf(solved: Solved, show: NonNullable<ViewPart<'site'>['show']>): string {
  const isStill = solved.input.peakAcceleration === 0;
  return [
    isStill ? 'The rock stands still. Choose a motion for it.' : SENTENCES[show](solved),
    ...solved.warnings,
  ].join(' ');
}
