import type { CSSProperties, ReactNode } from 'react';
import { clamp } from '../../../math/scalars';
import { useScale } from '../../../state/display';
import { useSize } from '../../../ui/use-size';

/** In less room than this, in pixels, a drawing shrinks as a whole. A frame keeps wider margins than masses do. */
const LEAST = { width: 130, frameWidth: 210, height: 100 };

/** Lets a drawing fit a narrow place, where its symbols would otherwise crowd it out. */
export function Shrinking({ isFrame, children }: { isFrame: boolean; children: ReactNode }) {
  const [ref, { width, height }] = useSize(useScale());
  const zoom = clamp(
    Math.min(width / (isFrame ? LEAST.frameWidth : LEAST.width), height / LEAST.height),
    0.2,
    1,
  );
  return (
    <div className="shrinking" ref={ref}>
      {width > 0 && <div style={{ '--zoom': zoom } as CSSProperties}>{children}</div>}
    </div>
  );
}
