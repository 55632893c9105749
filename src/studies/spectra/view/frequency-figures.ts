import type { FrequencyResponseResult } from '../analysis/frequency-response';
import type { Curve, Figure, Mark } from '../../../ui/charts/figure';
import { decadesAround, rangeAround } from '../../../ui/charts/series';

type Part = keyof FrequencyResponseResult['dofs'][string];

interface Sweeps {
  direct?: FrequencyResponseResult;
  modal?: FrequencyResponseResult;
  modalName: string;
  unit: string;
  isLog: boolean;
}

const SHOWN_DOFS = 3;

/** In degrees. The sweep follows any phase that turns smoothly in much smaller steps. */
const JUMP = 120;

/** A phase that wraps round, or flips at an undamped resonance, is not joined across the chart. */
function unjoined(frequencies: readonly number[], phases: readonly (number | null)[]) {
  const jumpsAt = (i: number) => Math.abs(Number(phases[i]) - Number(phases[i - 1] ?? phases[i])) > JUMP;
  return {
    x: frequencies.flatMap((frequency, i) => (jumpsAt(i) ? [frequency, frequency] : frequency)),
    y: phases.flatMap((phase, i) => (jumpsAt(i) ? [null, phase] : phase)),
  };
}

/** Undamped peaks would flatten all else on a plain axis, so its range leaves out the highest tenth of points. */
function plainRange(values: readonly (number | null)[], isUnbounded: boolean) {
  const sizes = values.map((value) => Math.abs(Number(value))).sort((a, b) => a - b);
  const most = isUnbounded ? (sizes.at(Math.floor(0.4 * sizes.length)) ?? 0) * 8 : Infinity;
  return rangeAround([values.filter((value) => Math.abs(Number(value)) <= most)]);
}

export function sweepFigure({ direct, modal, modalName, unit, isLog }: Sweeps, part: Part): Figure {
  const frequencies = direct?.frequencies ?? [0.1, 10];
  const curves = Object.keys(direct?.dofs ?? {})
    .slice(0, SHOWN_DOFS)
    .flatMap((dof, i) =>
      [direct, modal].flatMap((result): Curve | [] => {
        const values = result?.dofs[dof]?.[part];
        if (!result || !values) return [];
        const look =
          result === direct
            ? { name: `${dof}, direct` }
            : { name: `${dof}, ${modalName}`, dash: [4, 3], width: 1.3 };
        return {
          ...look,
          color: `method-${i + 1}`,
          ...(part === 'phase' ? unjoined(result.frequencies, values) : { x: result.frequencies, y: values }),
        };
      }),
    );
  const values = Object.values(direct?.dofs ?? {})
    .slice(0, SHOWN_DOFS)
    .flatMap((series) => series[part]);
  const [low, high] = decadesAround(values);
  const titles = { magnitude: 'Amplitude', real: 'Real part', imaginary: 'Imaginary part' };
  const inUnit = unit && ` (${unit})`;
  const y =
    part === 'phase'
      ? {
          title: 'Phase (°), a lag negative',
          range: [-200, 200] as const,
          ticks: [-180, -90, 0, 90, 180].map((angle) => [angle, String(angle).replace('-', '−')] as const),
        }
      : part === 'magnitude' && isLog
        ? { title: titles[part] + inUnit, range: [Math.max(low, high / 1e7), high] as const, log: true }
        : { title: titles[part] + inUnit, range: plainRange(values, !!direct?.detail?.hasInfinitePeak) };
  const marks = (direct?.detail?.naturalFrequencies ?? []).map((x): Mark => ({
    x,
    color: 'line-strong',
    reading: 'periods',
  }));
  return {
    x: {
      title: 'Frequency of the load (Hz)',
      range: [frequencies[0], frequencies[frequencies.length - 1]],
      log: isLog,
    },
    y,
    curves,
    marks,
  };
}
