import { BOUNDARIES, type Boundary } from '../../../scenario/schema/section-limits';
import type { Curve, Figure } from '../../../ui/charts/figure';
import { accelerationAxis, interpolate, rangeAround } from '../../../ui/charts/series';
import { REFERENCE, SIDES, type Solved } from './solved';

function sideCurves(
  chosen: Boundary,
  x: Float64Array,
  read: (boundary: Boundary) => ArrayLike<number>,
): Curve[] {
  return BOUNDARIES.map((boundary) => {
    const { name, color, dash } = SIDES[boundary];
    return { name, color, dash, width: boundary === chosen ? 2.4 : 1.4, x, y: read(boundary) };
  });
}

/** With a dot at each frequency that was solved, and a line at the one on show. */
function againstFrequency(
  { boundaries, cutoffFrequency, maxFrequency, shape }: Solved,
  chosen: Boundary,
  title: string,
  curves: Curve[],
): Figure {
  const { name, color } = SIDES[chosen];
  const dotted = curves.find((curve) => curve.name === name);
  const dots = boundaries[chosen].solvedFrequencies.slice(1).map((x) => ({
    x,
    y: dotted && interpolate(dotted, x),
    color,
    radius: 2.6,
  }));
  return {
    x: {
      title: 'Frequency f (Hz)',
      range: [Math.min(cutoffFrequency / 3, maxFrequency / 10), maxFrequency],
      log: true,
    },
    y: { title, range: [0, rangeAround(curves.map(({ y }) => y))[1]] },
    curves,
    marks: [...dots, ...(shape ? [{ x: shape.frequency, color: 'bad' }] : [])],
  };
}

export function transferFigure(solved: Solved, chosen: Boundary): Figure {
  const { frequencies: x, boundaries, fixedBase, column } = solved;
  return againstFrequency(solved, chosen, fixedBase ? 'Mass / surface' : 'Surface / rock', [
    { ...REFERENCE, name: fixedBase ? 'Fixed base' : 'Column', x, y: (fixedBase ?? column).transfer },
    ...sideCurves(
      chosen,
      x,
      (boundary) => (boundaries[boundary].structure ?? boundaries[boundary].ground).transfer,
    ),
  ]);
}

export function dampingFigure(solved: Solved, chosen: Boundary): Figure {
  const { frequencies, boundaries, cutoffFrequency } = solved;
  const curves = sideCurves(
    chosen,
    frequencies,
    (boundary) => boundaries[boundary].footingDamping?.map((ratio) => 100 * ratio) ?? [],
  );
  const figure = againstFrequency(solved, chosen, 'Damping ratio (%)', curves);
  const cutoff = { x: cutoffFrequency, color: 'ink-soft', caption: 'cut-off', side: 'left' as const };
  return { ...figure, marks: [...(figure.marks ?? []), cutoff] };
}

export function historyFigure(
  { time: x, boundaries, fixedBase, freeField }: Solved,
  chosen: Boundary,
): Figure {
  const { structure, ground } = boundaries[chosen];
  const { name, color } = SIDES[chosen];
  const curves = [
    {
      ...REFERENCE,
      width: 1.1,
      name: fixedBase ? 'Fixed base' : 'Free field',
      x,
      y: (fixedBase ?? freeField).acceleration,
    },
    { name: `${name} sides`, color, width: 1.4, x, y: (structure ?? ground).acceleration },
  ];
  return {
    x: { title: 'Time t (s)', range: [0, x[x.length - 1]] },
    y: accelerationAxis(curves.map(({ y }) => y)),
    curves,
  };
}
