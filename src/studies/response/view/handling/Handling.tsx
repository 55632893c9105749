import { useRef, useState } from 'react';
import { present } from '../../../../math/lists';
import { distance } from '../../../../math/polygon';
import { clamp } from '../../../../math/scalars';
import { pointsOf } from '../../../../scenario/model';
import { formatNumber } from '../../../../scenario/numbers';
import { unitsOf } from '../../../../scenario/units';
import { chartQuantity } from '../../../../state/quantities';
import { useStore } from '../../../../state/store';
import { useDiagramForce } from '../../../../ui/drawing/diagram/DiagramSelect';
import { moved, polyline, type Point } from '../../../../ui/drawing/glyphs';
import type { Layout, PointSpot } from '../../../../ui/drawing/spots';
import type { Size } from '../../../../ui/use-size';
import type { Response } from '../response';
import './handling.css';
import { freeDirections, pullOf, type Pull } from './pull';
import { chartableAt, pointAt } from './targets';
import { Tip } from './Tip';
import { usePointer, type Pointer } from './use-pointer';

interface Props {
  response: Response;
  layout: Layout;
  size: Size;
  pull?: Pull;
  onHold: (pull: Pull) => void;
  onLetGo: () => void;
}

interface Press {
  start: Point;
  quantity?: string;
  /** `home` is where the pointer would be if the point were at rest. */
  grip?: { point: number; home: Point };
  hasMoved?: boolean;
}

/** In pixels: how near counts as on it, and how far a click may slip. */
const toleranceOf = ({ isTouch }: Pointer) => (isTouch ? 12 : 4);

function Ring({ at: [x, y], half }: PointSpot) {
  const [across, up] = half[0] > 0 ? [half[0] + 4, half[1] + 4] : [12, 12];
  return (
    <rect
      className="grip"
      x={x - across}
      y={y - up}
      width={2 * across}
      height={2 * up}
      rx={half[0] > 0 ? 7 : 12}
    />
  );
}

/** Lets the pointer pull a mass or a node, and chart what it clicks. */
export function Handling({ response, layout, size, pull, onHold, onLetGo }: Props) {
  const { model } = response.scenario;
  const ref = useRef<SVGGElement>(null);
  const press = useRef<Press>(undefined);
  const [hover, setHover] = useState<Pointer>();
  const force = useDiagramForce();
  const charted = useStore(({ scenario }) => scenario.quantities) ?? [];

  function under(pointer: Pointer) {
    const [spots, at] = [layout.spots(), moved(pointer.at, layout.shift, -1)];
    const point = pointAt(spots, at, toleranceOf(pointer), (i) => freeDirections(response, i).length > 0);
    const grip = point === undefined ? undefined : { point, ...spots.points[point] };
    const isOnBlock = grip && grip.half[0] > 0;
    return {
      at,
      grip,
      chartable: isOnBlock
        ? undefined
        : chartableAt({ model, force, charted }, spots, at, toleranceOf(pointer)),
    };
  }

  usePointer(ref, {
    press(pointer) {
      const { at, grip, chartable } = under(pointer);
      const homeOf = ({ home, half, at: middle }: PointSpot, i: 0 | 1) =>
        home[i] + clamp(at[i] - middle[i], -half[i], half[i]);
      press.current = {
        start: pointer.at,
        quantity: chartable?.quantity,
        grip: grip && { point: grip.point, home: [homeOf(grip, 0), homeOf(grip, 1)] },
      };
    },
    move(pointer) {
      const pressed = press.current;
      if (!pressed) return setHover(pointer.isTouch ? undefined : pointer);
      pressed.hasMoved ||= distance(pointer.at, pressed.start) > toleranceOf(pointer) / 2 + 2;
      if (!pressed.hasMoved) return;
      setHover(undefined);
      if (!pressed.grip) return;
      const { point, home } = pressed.grip;
      const at = moved(pointer.at, layout.shift, -1);
      onHold(pullOf(response, point, moved(pointer.at, pressed.start, -1), moved(at, home, -1), layout));
    },
    release(isCancelled) {
      const { hasMoved, grip, quantity } = press.current ?? {};
      press.current = undefined;
      if (hasMoved && grip) onLetGo();
      else if (!hasMoved && !isCancelled && quantity) chartQuantity(quantity);
    },
    leave: () => setHover(undefined),
    keepsTouch: () => !!press.current?.grip,
  });

  const held = pull && layout.spots().points.at(pull.point);
  const { grip, chartable } = hover && !pull ? under(hover) : {};
  const ring = held ?? grip;
  const tips = present(
    grip && `Drag to pull ${pointsOf(model)[grip.point].id}`,
    chartable && `Click to chart ${chartable.name}`,
  );
  const cursor = pull ? 'grabbing' : grip ? 'grab' : chartable && 'pointer';
  return (
    <g ref={ref} className="handling">
      <g transform={`translate(${layout.shift.join(' ')})`}>
        {chartable && (
          <path
            className="chosen"
            strokeWidth={2 * chartable.spot.radius + 2}
            d={chartable.spot.lines.map(polyline).join('')}
          />
        )}
        {chartable?.at && <circle className="cut" cx={chartable.at[0]} cy={chartable.at[1]} r="4" />}
        {ring && <Ring {...ring} />}
        {pull && held && (
          <Tip
            lines={[`${formatNumber(pull.distance, 4)} ${unitsOf(response.scenario).length}`]}
            at={held.at}
            clear={held.half[1] + 24}
            size={size}
          />
        )}
      </g>
      {hover && tips.length > 0 && (
        <Tip lines={tips} at={hover.at} clear={20 + (grip?.half[1] ?? 0)} size={size} />
      )}
      {cursor && <rect className="veil" style={{ cursor }} {...size} />}
    </g>
  );
}
