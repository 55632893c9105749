import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { clamp } from '../../math/scalars';
import { useScale } from '../../state/display';
import { useSize, type Size } from '../use-size';
import './drawing.css';

interface Props {
  label: string;
  /** In a low panel the symbols then shrink with the structure. */
  shrinks?: boolean;
  /** The design token of the structure's colour. */
  tint?: string;
  children: (size: Size) => ReactNode;
}

/** A drawing that fills its panel. */
export function Stage({ label, shrinks, tint = 'method-1', children }: Props) {
  const [ref, room] = useSize(useScale());
  const zoom = shrinks ? clamp(room.height / 250, 0.72, 1) : 1;
  const size = useMemo(() => ({ width: room.width / zoom, height: room.height / zoom }), [room, zoom]);
  return (
    <div className="stage" ref={ref}>
      {size.width > 60 && size.height > 60 && (
        <svg
          className="drawing"
          viewBox={`0 0 ${size.width} ${size.height}`}
          role="img"
          aria-label={label}
          style={{ '--tint': `var(--${tint})` } as CSSProperties}
        >
          {children(size)}
        </svg>
      )}
    </div>
  );
}
