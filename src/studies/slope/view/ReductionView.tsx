import { useMemo } from 'react';
import type { StrengthReductionResult } from '../analysis/strength-reduction';
import { maxAbs } from '../../../math/linalg/vector';
import { formatNumber, plural, roundDown } from '../../../scenario/numbers';
import { ChartCard } from '../../../ui/charts/ChartCard';
import { Legend } from '../../../ui/charts/Legend';
import { nearestPoint } from '../../../ui/charts/series';
import { Check } from '../../../ui/controls/Fields';
import { ColorScale } from '../../../ui/drawing/mesh/ColorScale';
import { Stepper } from '../../../ui/ground/Stepper';
import { setViewPart, useViewPart } from '../../../state/store';
import { pathFigure, stressFigure } from './reduction-figures';
import { SlopeDrawing } from './SlopeDrawing';
import { useChosenRegion, useSlopeUnits } from './slope-state';
import type { SolvedSlope } from './use-solved-slope';
import { Verdict } from './Verdict';

/** The largest displacement is drawn as this share of the model's height. */
const DRAWN_MOVEMENT = 0.06;

/** The contours leave this share of the yielded points above their range, or a hot spot at the toe would take it all. */
const OFF_SCALE = 0.03;

/** One magnification and one range of contours for all the steps, so that they can be compared. */
function scalesOf(result?: StrengthReductionResult) {
  const { detail, displacement = [] } = result ?? {};
  const heights = detail?.mesh.points.filter((_, i) => i % 2 === 1).sort();
  const height = heights ? heights[heights.length - 1] - heights[0] : 0;
  const strains = detail?.frames
    .at(-1)
    ?.plasticStrain.filter((strain) => strain > 0)
    .sort();
  const strain = strains?.at(Math.floor((1 - OFF_SCALE) * strains.length));
  const largest = maxAbs(displacement);
  return {
    magnification: largest > 1e-12 * height ? roundDown((DRAWN_MOVEMENT * height) / largest, 2) : 1,
    strain: strain && roundDown(strain, 2),
  };
}

const show = (step?: number) => setViewPart('slope', { step });

function StepControls({
  result: { factor, iterations },
  step,
}: {
  result: StrengthReductionResult;
  step: number;
}) {
  const last = factor.length - 1;
  return (
    <div className="row wrap slope-steps">
      <Stepper noun="Step" first={0} last={last} shown={step} onShow={show} />
      <span className="soft">
        Step {step} of {last}: F = {factor[step].toFixed(3)}, in {plural(iterations[step], 'iteration')}
      </span>
    </div>
  );
}

export function ReductionView({ result: latest, slope: solved, fits, isStale, channel }: SolvedSlope) {
  const result = latest && 'outcome' in latest ? latest : undefined;
  const { length, stress: stressUnit } = useSlopeUnits();
  const { step: wanted = Infinity, deformed = true } = useViewPart('slope');
  const region = useChosenRegion();
  const step = Math.min(wanted, (result?.factor.length ?? 0) - 1);
  const mesh = result?.detail?.mesh;
  const frame = result?.detail?.frames.at(step);
  const { magnification, strain } = useMemo(() => scalesOf(result), [result]);

  const pose = useMemo(
    () =>
      mesh && {
        mesh,
        points:
          frame && deformed
            ? mesh.points.map((at, i) => at + magnification * frame.movement[i])
            : mesh.points,
        shares: strain ? frame?.plasticStrain.map((value) => value / strain) : undefined,
      },
    [mesh, frame, deformed, magnification, strain],
  );
  const path = useMemo(() => pathFigure(result, step, length), [result, step, length]);
  const soil = solved?.soils.find(({ id }) => id === solved.regions.at(region)?.soil);
  const stresses = useMemo(() => {
    const points = [...(mesh?.regions ?? [])].flatMap((each, element) =>
      each === region ? [0, 1, 2].map((g) => 3 * element + g) : [],
    );
    return stressFigure(soil, result?.factor.at(step) ?? 1, frame?.stress, points, stressUnit);
  }, [mesh, region, soil, result, step, frame, stressUnit]);

  const stale = isStale ? 'stale' : '';
  const tools = frame && (
    <>
      <Check value={deformed} onChange={(isOn) => setViewPart('slope', { deformed: isOn })}>
        Deformed × {formatNumber(magnification)}
      </Check>
      {strain && <ColorScale name="Plastic shear strain" high={`≥ ${formatNumber(100 * strain)} %`} />}
    </>
  );
  return (
    <>
      <SlopeDrawing
        pose={fits ? pose : undefined}
        tools={tools}
        footer={result && frame ? <StepControls {...{ result, step }} /> : <div className="slope-steps" />}
      />
      <Verdict {...{ channel, result }} />
      <div className="panels">
        <ChartCard
          className={stale}
          id="factor-against-displacement"
          title="Factor against displacement"
          figure={path}
          tools={
            !!result?.failedFactors.length && (
              <span className="soft">
                <span className="slope-failed" /> no equilibrium
              </span>
            )
          }
          onPick={
            result &&
            frame &&
            ((x, y) =>
              setViewPart('slope', {
                step: nearestPoint(path, result.displacement, result.factor, x, y),
              }))
          }
        />
        <ChartCard
          className={stale}
          title={soil ? `Stresses in “${soil.id}”` : 'Stresses'}
          id="stresses"
          figure={stresses}
          tools={
            <Legend entries={[stresses.curves[0], { ...stresses.curves[1], detail: 'points on it yield' }]} />
          }
        />
      </div>
    </>
  );
}
