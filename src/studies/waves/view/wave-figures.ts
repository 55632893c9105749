import { clamp } from '../../../math/scalars';
import { level, type Axis, type Curve, type Figure, type Mark } from '../../../ui/charts/figure';
import { rangeAround } from '../../../ui/charts/series';
import { EXACT_STYLE, type MethodStyle } from '../../../ui/method-style';
import type { WavesResult } from '../analysis/waves';
import { COURANT_RANGE, exactFront, type BarSettings } from '../bar';

/** A result, with what it was asked for. */
export interface Shown {
  result: WavesResult;
  settings: BarSettings;
  styles: MethodStyle[];
}

export const MESH_STYLE = { ...EXACT_STYLE, name: 'Phase speed in the mesh alone' };

/** Dashes would break up ripples that are a few pixels wide. */
export const solid = ({ name, color }: MethodStyle) => ({ name, color });

/** The method in focus is drawn last, and the others thinner. */
export function frontFigure({ result, settings, styles }: Shown, frame: number, focus: number): Figure {
  const { position, beyond } = exactFront(frame * result.frameInterval);
  const curves = result.runs.map(({ frames = [] }, i): Curve => ({
    ...solid(styles[i]),
    width: i === focus ? 2.2 : 1.2,
    x: frame < frames.length ? result.position : [],
    y: frames.at(frame) ?? [],
  }));
  const [x, y] = [
    [0, position, position, 1],
    [1, 1, beyond, beyond],
  ];
  return {
    x: { title: 'x/L, from the load to the fixed end', range: [0, 1] },
    y: { title: 'Stress over F/A', range: settings.transits > 1 ? [-0.5, 2.6] : [-0.4, 1.6] },
    areas: [{ color: 'exact', opacity: 0.08, x: [0, ...x, 1], y: [0, ...y, 0] }],
    curves: [
      { ...EXACT_STYLE, loops: true, x, y },
      ...curves.filter((_, i) => i !== focus),
      ...curves.filter((_, i) => i === focus),
    ],
  };
}

/** In per cent. A method that grows at its very limit leaves the frame, and does not flatten the others. */
const MOST_RINGING = 800;

const percent = (values: (number | null)[]) => values.map((value) => value && 100 * value);

export function ringingFigure({
  result: { runs, courantNumbers },
  settings: { courant },
  styles,
}: Shown): Figure {
  const curves = runs.map((run, i) => ({
    ...styles[i],
    x: courantNumbers,
    y: percent(run.ringingByCourant),
  }));
  const points = runs.flatMap(({ ringing }, i): Mark | [] =>
    ringing === null ? [] : { x: courant, y: 100 * ringing, color: styles[i].color },
  );
  const top = clamp(rangeAround(curves.map(({ y }) => y))[1], 10, MOST_RINGING);
  return {
    x: { title: 'Courant number', range: [0, COURANT_RANGE[1]] },
    y: { title: 'Ringing (%)', range: [-0.04 * top, top] },
    curves,
    marks: [{ x: courant, color: 'ink-soft' }, ...points],
  };
}

const WAVELENGTH: Axis = {
  title: 'Elements per wavelength',
  range: [2, 50],
  log: true,
  ticks: [2, 5, 10, 20, 50].map((count) => [count, String(count)]),
};

export function phaseSpeedFigure({ result, styles }: Shown): Figure {
  const x = result.elementsPerWavelength;
  return {
    x: WAVELENGTH,
    y: { title: 'Speed/c', range: [0.4, 1.4] },
    curves: [
      { ...MESH_STYLE, x, y: result.meshPhaseSpeed },
      ...result.runs.map(({ phaseSpeed }, i) => ({ ...styles[i], x, y: phaseSpeed })),
    ],
    marks: [level(1)],
  };
}

export function amplitudeFigure({ result, styles }: Shown): Figure {
  const x = result.elementsPerWavelength;
  return {
    x: WAVELENGTH,
    y: { title: 'Amplitude (%)', range: [0, 120] },
    curves: result.runs.map(({ amplitudeKept }, i) => ({ ...styles[i], x, y: percent(amplitudeKept) })),
  };
}
