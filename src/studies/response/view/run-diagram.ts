import { maxAbs } from '../../../math/linalg/vector';
import { curvesAt, curvesOf, type DiagramHistory } from '../../../engine/structure/diagram';
import type { Diagram } from '../../../ui/drawing/scene';

/** Returns a run's diagram at a time. That of an unstable run is scaled to each instant, or it would be flat until the end. */
export function diagramInTime(history: DiagramHistory, withEnvelope: boolean, isUnstable: boolean) {
  const { force, least, most } = history;
  const envelope = withEnvelope
    ? { least: curvesOf(history, least), most: curvesOf(history, most) }
    : undefined;
  const peak = Math.max(maxAbs(least), maxAbs(most));
  return (time: number): Diagram => {
    const curves = curvesAt(history, time);
    const isGrowing = isUnstable && !envelope;
    return {
      force,
      curves,
      envelope,
      peak: isGrowing ? maxAbs(curves.flat().map(({ value }) => value)) : peak,
    };
  };
}
