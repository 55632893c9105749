/** A building's peaks, storey by storey. */
import { peakWithin, type TimeWindow } from '../../../../engine/spectra/window';
import { hasHeights, storeyName } from '../../../../scenario/storeys';
import { unitsOf } from '../../../../scenario/units';
import { wholeTicks, type Curve, type Figure } from '../../../../ui/charts/figure';
import { rangeAround } from '../../../../ui/charts/series';
import type { Response } from '../response';
import { runsOf } from '../response-figures';
import { profileStoreys, type Profile } from './profile-names';

export function profileFigure(response: Response, profile: Profile, window: TimeWindow): Figure {
  const { model } = response.scenario;
  const { length, force } = unitsOf(response.scenario);
  const storeys = profileStoreys(model);
  const y = storeys.flatMap(({ levels }) => levels);
  const curves = runsOf(response).flatMap(({ run: { time, quantities }, style, isStable }): Curve | [] => {
    const series = storeys.flatMap((_, i) => quantities?.[`${storeyName(i)}.${profile}`] ?? []);
    if (!isStable || series.length < storeys.length) return [];
    const peaks = series.map((values) => peakWithin(time, values, window)?.size ?? 0);
    return { ...style, loops: true, x: peaks.flatMap((peak) => [peak, peak]), y };
  });
  const [foot = 0, top = 1] = [y.at(0), y.at(-1)];
  const range = [foot, top + 0.04 * (top - foot)] as const;
  return {
    x: {
      title: `Peak ${profile} (${profile === 'drift' ? length : force})`,
      range: [0, rangeAround(curves.map(({ x }) => x))[1]],
    },
    y: hasHeights(model)
      ? { title: `Height (${length})`, range }
      : { title: 'Floor', range, ticks: top <= 10 ? wholeTicks(top) : undefined },
    curves,
  };
}
