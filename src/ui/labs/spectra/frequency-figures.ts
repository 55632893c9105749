import type { FrequencyResponseResult } from '../../../analyses/frequency-response';
import type { Curve, Figure, Mark } from '../../charts/figure';
import { decadesAround, rangeAround } from '../../charts/series';

type Part = keyof FrequencyResponseResult['dofs'][string];

interface Sweeps {
  direct?: FrequencyResponseResult;
  modal?: FrequencyResponseResult;
  modalName: string;
  unit: string;
  isLog: boolean;
}

const SHOWN_DOFS = 3;

/** A phase that wraps round is not joined across the chart. */
const unjoined = (phases: (number | null)[]) =>
  phases.map((phase, i) => (Math.abs(Number(phase) - Number(phases[i - 1] ?? phase)) > 300 ? null : phase));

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
          x: result.frequencies,
          y: part === 'phase' ? unjoined(values) : values,
        };
      }),
    );
  const values = Object.values(direct?.dofs ?? {})
    .slice(0, SHOWN_DOFS)
    .flatMap((series) => series[part]);
  const [low, high] = decadesAround(values);
  const titles = { magnitude: 'Amplitude', real: 'Real part', imaginary: 'Imaginary part' };
  const y =
    part === 'phase'
      ? {
          title: 'Phase (°), a lag negative',
          range: [-200, 200] as const,
          ticks: [-180, -90, 0, 90, 180].map((angle) => [angle, String(angle).replace('-', '−')] as const),
        }
      : part === 'magnitude' && isLog
        ? { title: `Amplitude (${unit})`, range: [Math.max(low, high / 1e7), high] as const, log: true }
        : { title: `${titles[part]} (${unit})`, range: plainRange(values, !!direct?.warnings.length) };
  const marks = (direct?.detail?.naturalFrequencies ?? []).map((x): Mark => ({ x, color: 'line-strong' }));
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
