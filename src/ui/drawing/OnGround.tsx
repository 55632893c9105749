import type { ReactNode } from 'react';
import type { Point } from './glyphs';
import { GroundMotion } from './loads/GroundMotion';
import type { Scene } from './scene';
import type { Scale, Spots } from './spots';

interface Props {
  scene: Scene;
  scale: Scale;
  spots: () => Spots;
  /** Whether it stays in place, whatever the ground does. */
  isStill?: boolean;
  children: ReactNode;
}

/** A structure that moves with its ground, under the scene's overlay. */
export function OnGround({ scene: { ground, size, overlay }, scale, spots, isStill, children }: Props) {
  const pixels = ground && !isStill ? scale.pixelsPerUnit * ground.travel * ground.size : 0;
  const shift: Point = ground?.direction === 'y' ? [0, -pixels] : [pixels, 0];
  return (
    <>
      <g transform={pixels ? `translate(${shift.join(' ')})` : undefined}>{children}</g>
      <GroundMotion ground={ground} size={size} />
      {overlay?.({ ...scale, spots, shift })}
    </>
  );
}
