import { useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { useScale } from '../../../state/display';
import { usePalette, type Palette } from '../../charts/palette';
import { repaint } from '../../repaint';
import { useSize } from '../../use-size';
import { useStable } from '../../use-stable';
import '../drawing.css';
import { fitViewport, type Bounds, type Margins, type Viewport } from './mesh-viewport';
import './mesh.css';

export type Paint = (canvas: CanvasRenderingContext2D, viewport: Viewport, palette: Palette) => void;

interface Props {
  label: string;
  /** What must be in view, in the model's coordinates. */
  bounds: Bounds;
  margins?: Partial<Margins>;
  /** Paints what is too much for SVG. It must keep its identity while it is unchanged. */
  paint: Paint;
  /** Whether the children take the pointer and the focus. */
  isInteractive?: boolean;
  /** Symbols, labels and handles, in pixels. */
  children?: (viewport: Viewport) => ReactNode;
}

/** A mesh that fills its panel, true to scale: a canvas, with a drawing over it. */
export function MeshStage({ label, bounds, margins, paint, isInteractive, children }: Props) {
  const zoom = useScale();
  const palette = usePalette();
  const [ref, size] = useSize(zoom);
  const frame = useStable({ bounds, margins });
  const viewport = useMemo(() => fitViewport(frame.bounds, size, frame.margins), [frame, size]);
  const canvasRef = useRef<HTMLCanvasElement>(null);
  const hasRoom = viewport.scale > 0;
  useLayoutEffect(() => {
    if (hasRoom) repaint(canvasRef.current, viewport, zoom, (canvas) => paint(canvas, viewport, palette));
  }, [paint, viewport, palette, zoom, hasRoom]);
  return (
    <div className="stage" ref={ref}>
      <canvas className="mesh" ref={canvasRef} />
      {hasRoom && (
        <svg
          className="drawing"
          viewBox={`0 0 ${size.width} ${size.height}`}
          role={isInteractive ? 'group' : 'img'}
          aria-label={label}
        >
          {children?.(viewport)}
        </svg>
      )}
    </div>
  );
}
