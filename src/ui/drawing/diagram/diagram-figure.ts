/** A force diagram as paths and numbers, in pixels. A moment is drawn on the side that it stretches. */
import { maxAbs } from '../../../math/linalg/vector';
import { between, distance, type Segment } from '../../../math/polygon';
import { landmarksOf, type Curve, type Ordinate } from '../../../engine/structure/diagram';
import { formatNumber } from '../../../scenario/numbers';
import { directionOf, moved, polyline, type Point } from '../glyphs';
import type { Diagram } from '../scene';
import { clearOf, type Wanted } from './labels';

/** Values that differ by less than this share of the diagram's peak are level. */
const LEVEL = 1e-4;

/** In pixels: the number of a shorter ordinate would only be in the way. An envelope has twice as many. */
const [WRITTEN, WRITTEN_IN_ENVELOPE] = [0.7, 4];

/** The part of a curve that has one sign, with the points where it crosses zero. */
function partOf(curve: Curve, sign: number): Curve {
  return curve.flatMap(({ at, value }, i) => {
    const last = curve[Math.max(i - 1, 0)];
    const own = { at, value: sign * value > 0 ? value : 0 };
    if (last.value * value >= 0) return own;
    return [{ at: last.at + ((at - last.at) * last.value) / (last.value - value), value: 0 }, own];
  });
}

export function diagramFigure({ force, curves, peak, envelope }: Diagram, chords: Segment[], height: number) {
  const scale = height / (peak || 1);
  const axes = chords.map(([start, end]) => {
    const axial = directionOf(start, end);
    const positive: Point = force === 'M' ? [-axial[1], axial[0]] : [axial[1], -axial[0]];
    const tipOf = ({ at, value }: Ordinate) => moved(between(start, end, at), positive, scale * value);
    return { axial, positive, tipOf, length: distance(start, end) };
  });

  const areaOf = (all: Curve[], sign: number) =>
    all
      .map((curve, i) =>
        curve.some(({ value }) => sign * value > 0)
          ? `${polyline([chords[i][0], ...partOf(curve, sign).map(axes[i].tipOf), chords[i][1]])}Z`
          : '',
      )
      .join('');

  function labelOf(member: number, ordinate: Ordinate): Wanted {
    const { axial, positive, tipOf, length } = axes[member];
    const { at, value } = ordinate;
    const text = formatNumber(force === 'M' ? Math.abs(value) : value);
    const outward = moved([0, 0], positive, Math.sign(value));
    // A number runs along its member, so that at a joint those of the columns and of the beams can be told apart.
    const isUpright = Math.abs(axial[1]) > Math.abs(axial[0]);
    const clear = clearOf(tipOf(ordinate), outward, text, isUpright);
    // At an end the number moves along its own member, to be clear of the others at the joint.
    const inward = moved([0, 0], axial, at < 0.5 ? 1 : -1);
    const slid = clearOf(clear, inward, text, isUpright);
    const isEnd = at === 0 || at === 1;
    const further = [10, 22].flatMap((step) => (step < length / 4 ? [moved(slid, inward, step)] : []));
    return {
      text,
      isUpright,
      places: [clear, slid, ...further, clearOf(isEnd ? slid : clear, outward, '')],
      weight: Math.abs(value),
    };
  }

  const [upper, lower] = envelope ? [envelope.most, envelope.least] : [curves, curves];
  const stated = (envelope ? [1, -1] : [0]).flatMap((sign) =>
    (sign < 0 ? lower : upper).flatMap((curve, member) =>
      landmarksOf(curve, LEVEL * peak).flatMap((ordinate) =>
        sign * ordinate.value < 0 ? [] : { member, ordinate },
      ),
    ),
  );
  const largest = maxAbs(stated.map(({ ordinate }) => ordinate.value));
  return {
    positive: areaOf(upper, 1),
    negative: areaOf(lower, -1),
    /** Within an envelope, the diagram of this instant. */
    outline:
      envelope &&
      curves.map((curve, i) => (curve.length > 0 ? polyline(curve.map(axes[i].tipOf)) : '')).join(''),
    labels: stated.flatMap(({ member, ordinate }) =>
      scale * Math.abs(ordinate.value) > (envelope ? WRITTEN_IN_ENVELOPE : WRITTEN)
        ? labelOf(member, ordinate)
        : [],
    ),
    largest: largest < 1e-9 * peak ? 0 : largest,
  };
}
