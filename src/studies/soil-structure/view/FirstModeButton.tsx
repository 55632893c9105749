import { equivalentOscillator } from '../../../engine/modal/equivalent-oscillator';
import { toDigits } from '../../../math/scalars';
import type { Results } from '../../../catalogue/analyse';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { formatNumber } from '../../../scenario/numbers';
import { structureSchema, type SectionStructure } from '../../../scenario/schema/section-schema';
import { useAnalysis } from '../../../state/workers/channel';
import { useScenario } from '../../../state/store';
import { Button } from '../../../ui/controls/Button';
import { setStructure } from './section-state';

/** The effective mass, and for a frame its height above the lowest node. Springs and matrices have no heights. */
function oscillatorOf(
  { modes, freeMass }: Results['modes'],
  { model, damping }: Pick<Runnable, 'model' | 'damping'>,
): Partial<SectionStructure> | undefined {
  const oscillator = equivalentOscillator(modes, freeMass.x);
  if (!oscillator) return undefined;
  const found = {
    mass: toDigits(oscillator.mass, 3),
    period: toDigits(oscillator.period, 3),
    ...(model.kind === 'frame' && {
      height: toDigits(Math.max(0, oscillator.y - Math.min(...model.nodes.map(({ y }) => y))), 3),
    }),
    ...(damping?.ratio && { dampingRatio: damping.ratio }),
  };
  return structureSchema.partial().safeParse(found).data;
}

export function FirstModeButton() {
  const { version, units, gravity, model, damping } = useScenario();
  const analysis = { kind: 'modes' as const, count: 6 };
  const { result, isCurrent } = useAnalysis({ version, units, gravity, model, analysis });
  const found = result && isCurrent ? oscillatorOf(result, { model, damping }) : undefined;
  return (
    <Button
      disabled={!found}
      title={
        found
          ? `Take the period (${formatNumber(found.period ?? NaN)} s) and the effective mass of the structure in the other labs`
          : 'The structure in the other labs has no swaying mode to take'
      }
      onClick={() => found && setStructure(found)}
    >
      From mode 1
    </Button>
  );
}
