import { integratorFor, type Method } from '../../../../engine/integrators/registry';
import { clamp, toDigits } from '../../../../math/scalars';
import { setParameter } from '../../../../state/methods';
import { inOneStep } from '../../../../state/store';
import { setSettings } from '../../../../state/study';
import { linearScale } from '../../../../ui/controls/sliders/slider-scale';
import { shareOf, STEP_AXIS, type MapAxes, type MapAxis } from '../../map-axes';
import { STABILITY_MAP } from '../../study';
import { presetsOn } from './map-figure';

/** As a share of the axis. */
const SNAP_DISTANCE = 0.012;

const isNear = (axis: MapAxis, a: number, b: number) =>
  Math.abs(shareOf(axis, a) - shareOf(axis, b)) < SNAP_DISTANCE;

/** Moves the method to a point of its map: to a named method or a named value nearby, or else to round numbers. */
export function movePoint(method: Method, index: number, axes: MapAxes, x: number, y: number): void {
  const { horizontal, vertical } = axes;
  const preset = presetsOn(axes, method).find(
    ({ values }) =>
      isNear(horizontal, values[horizontal.key], x) && isNear(vertical, values[vertical.key], y),
  );

  function move(axis: MapAxis, value: number): void {
    const parameter = integratorFor(method).scheme.parameters.find(({ key }) => key === axis.key);
    if (!parameter) return;
    const named = preset?.values[axis.key] ?? parameter.snaps.find((snap) => isNear(axis, snap, value));
    const rounded = linearScale(...axis.range).toValue(shareOf(axis, value));
    setParameter(index, axis.key, clamp(named ?? rounded, ...parameter.range));
  }

  inOneStep(() => {
    move(vertical, y);
    if (horizontal.key === STEP_AXIS.key) setSettings(STABILITY_MAP, { omegaDt: toDigits(x, 2) });
    else move(horizontal, x);
  });
}
