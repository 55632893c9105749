/** A DOF's displacement taken apart: into its modes, and what moving supports carry along. */
import { contributionOf, frameCount, type Motion } from '../../../engine/integrators/motion';
import { maxAbs } from '../../../math/linalg/vector';
import { formatNumber } from '../../../scenario/numbers';
import type { Curve } from '../../../ui/charts/figure';
import { rangeAround } from '../../../ui/charts/series';
import { dofUnits } from '../../../ui/dof-units';
import { EXACT_STYLE } from '../../../ui/method-style';
import type { Response } from './response';
import { timeAxis, timeCursor, type Plot } from './response-figures';
import { frameTime } from '../../../engine/integrators/time-grid';

const PART_COLORS = ['kinetic', 'strain', 'method-6', 'method-4'];

const partCurve = (name: string, color: string, x: Float64Array, y: Float64Array): Curve => ({
  name,
  color,
  width: 1.4,
  x,
  y,
});

/** The largest contributions, each on its own, and the sum of the others. `modeCount` coordinates are modes. */
function modalParts(motion: Motion, dof: number, modeCount: number, otherName: string): Curve[] {
  const { basis = [] } = motion;
  const x = Float64Array.from({ length: frameCount(motion) }, (_, k) => frameTime(motion, k));
  const modes = [...basis.keys()]
    .slice(0, modeCount)
    .map((i) => ({ i, y: contributionOf(motion, [i], dof) }))
    .map((part) => ({ ...part, peak: maxAbs(part.y) }));
  const largest = modes
    .toSorted((a, b) => b.peak - a.peak)
    .slice(0, PART_COLORS.length)
    .sort((a, b) => a.i - b.i);
  const rests = [
    {
      name: 'Other modes',
      dash: [1.5, 3],
      indices: modes.filter((part) => !largest.includes(part)).map(({ i }) => i),
    },
    { name: otherName, dash: [5, 2], indices: [...basis.keys()].slice(modeCount) },
  ];
  return [
    ...largest.map(({ i, y }, rank) => partCurve(`Mode ${i + 1}`, PART_COLORS[rank], x, y)),
    ...rests
      .filter(({ indices }) => indices.length > 0)
      .map(({ name, dash, indices }) => ({
        ...partCurve(name, 'ink-soft', x, contributionOf(motion, indices, dof)),
        dash,
      })),
  ];
}

/** A direct method has no modes of its own, so unless supports move, the exact solution's are shown. */
export function partsPlot(response: Response, index: number): Plot | undefined {
  const { scenario, methods, styles, reference, watched, dofs, modeCount } = response;
  const [dof] = watched;
  const { scheme, modes = modeCount } = scenario.methods[index];
  const isOwn = scheme === 'modal' || !!scenario.supportMotions?.length;
  const recorded = isOwn ? methods[index].recorded : reference;
  if (!recorded) return undefined;
  const { time } = recorded.run;
  const { u, quasiStatic } = recorded.run.dofs[dof];
  const kept = scheme === 'modal' ? Math.min(Number(modes), modeCount) : modeCount;

  const otherName = kept < modeCount ? 'Residual vectors' : 'Massless DOFs';
  const dynamic = quasiStatic && scheme !== 'modal' && u.map((value, k) => value - quasiStatic[k]);
  const parts = dynamic
    ? [partCurve('Dynamic', 'kinetic', time, dynamic)]
    : modalParts(recorded.motion, dofs.indexOf(dof), kept, otherName);
  if (quasiStatic) parts.unshift({ ...partCurve('Quasi-static', 'method-5', time, quasiStatic), width: 1.6 });
  const style = isOwn ? styles[index] : EXACT_STYLE;
  const curves = [...parts, { ...style, name: `Sum: ${style.name}`, dots: isOwn, x: time, y: u }];
  const unit = dofUnits(scenario, dof).u;
  const fitted =
    isOwn && methods[index].verdict.tone !== 'stable'
      ? [reference?.run.dofs[dof].u ?? []]
      : curves.map(({ y }) => y);
  return {
    label: `Parts of ${dof}`,
    figure: {
      x: timeAxis(response),
      y: { title: `u, ${dof} (${unit})`, range: rangeAround(fitted) },
      curves,
    },
    legend: curves.map((curve) => ({
      ...curve,
      detail: formatNumber(maxAbs(Float64Array.from(curve.y, Number))),
      reading: 'peaks',
    })),
    cursor: timeCursor(curves),
  };
}
