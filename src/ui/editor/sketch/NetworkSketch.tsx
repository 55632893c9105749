import { useMemo, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { distance, distanceTo } from '../../../math/polygon';
import { clamp, toDigits } from '../../../math/scalars';
import { maxAbs } from '../../../math/linalg/vector';
import { poseAt } from '../../../engine/integrators/motion';
import type { ResponseDetail } from '../../../model/runs/response-detail';
import { displacementKind, initialValues, setInitial } from '../../../scenario/edits/initial-edits';
import { GROUND } from '../../../scenario/model';
import type { SpringsModel } from '../../../scenario/schema/model-schema';
import { addLink, moveMass } from '../../../scenario/edits/network-edits';
import { formatNumber } from '../../../scenario/numbers';
import { scaleOf, unitsOf } from '../../../scenario/units';
import { beginDrag } from '../../controls/sliders/drag';
import { hatch, polyline, type Point } from '../../drawing/glyphs';
import { sketchedExcitation } from '../../drawing/loads/excitation';
import { layOutNetwork, type Block } from '../../drawing/network/network-layout';
import { NetworkDrawing, SWING } from '../../drawing/network/NetworkDrawing';
import { useHeld } from '../../use-held';
import { editSprings } from '../edit-model';
import { pick, select } from '../editor-state';
import { sheetAttributes, type SketchProps } from './looks';
import { ARROW_KEYS, nearest, pointIn, toleranceOf } from './pointer';

const GROUND_HEIGHT = 30;

/** In metres: a full swing of the drawing, until a mass has been pulled further. */
const USUAL_PULL = 0.1;

interface Props extends SketchProps {
  model: SpringsModel;
  detail?: ResponseDetail;
}

/** Where each mass starts: as it was given, or else as the last run found it. */
function startingPose({ scenario, detail }: Pick<Props, 'scenario' | 'detail'>, ids: string[]): Float64Array {
  const { initial } = scenario;
  const given = initialValues(scenario, displacementKind(scenario));
  const motion = (initial?.static ?? initial?.mode) && detail?.methods.at(0)?.recorded?.motion;
  const solved = motion && poseAt(motion, 0);
  return Float64Array.from(ids, (id) => given.get(id) ?? solved?.[detail?.dofs.indexOf(id) ?? -1] ?? 0);
}

export function NetworkSketch({ scenario, model, detail, size, tool, looks }: Props) {
  const area = useMemo(() => ({ ...size, height: size.height - GROUND_HEIGHT }), [size]);
  const { blocks, links, axis, pitch } = useMemo(() => layOutNetwork(model, area), [model, area]);
  const ids = model.masses.map(({ id }) => id);
  const pose = startingPose({ scenario, detail }, ids);
  const poseOf = (id = '') => pose[ids.indexOf(id)] ?? 0;
  const fullSwing = useHeld(Math.max(maxAbs(pose), toDigits(USUAL_PULL / scaleOf(scenario).metres, 1)));
  const pixelsPerUnit = (SWING * pitch) / fullSwing;
  const centreOf = (i: number): Point => [blocks[i].x + pixelsPerUnit * pose[i], axis];

  const [press, setPress] = useState<{ pixel: Point; end?: string; pulledFrom: number }>();
  const [pixel, setPixel] = useState<Point>();
  /** The first end of a link that is drawn by clicks. */
  const [pending, setPending] = useState<string>();
  /** The keys' cursor: the index of a mass, or −1 for the ground. */
  const [cursor, setCursor] = useState(0);
  const isLinking = tool === 'spring' || tool === 'dashpot';
  const start = isLinking ? (press?.end ?? pending) : undefined;

  function endAt(at: Point, within: number): string | undefined {
    const toBlock = ({ half }: Block, i: number) =>
      Math.max(Math.abs(at[0] - centreOf(i)[0]), Math.abs(at[1] - axis)) - half;
    const mass = nearest(blocks, toBlock, within / 2);
    if (mass !== undefined) return ids[mass];
    const isOnWall = links.some(({ ends, y }) =>
      ends.some(({ block, x }) => block === undefined && distance(at, [x, y]) <= 2 * within),
    );
    return at[1] > area.height - within || isOnWall ? GROUND : undefined;
  }

  function join(from: string, to?: string): void {
    setPending(undefined);
    if (to === undefined || to === from) return;
    // The first mass is tied to a wall on its left, and the last to one on its right.
    const [first, second] = to === GROUND && from === ids[0] ? [to, from] : [from, to];
    editSprings((draft) =>
      select({ links: [addLink(draft.links, first, second, tool === 'spring' ? 'stiffness' : 'damping')] }),
    );
  }

  const clickEnd = (end?: string) => (pending === undefined ? setPending(end) : join(pending, end));

  function onPointerDown(event: PointerEvent): void {
    const at = pointIn(event.currentTarget, event);
    const within = toleranceOf(event.pointerType);
    const end = endAt(at, within);
    event.currentTarget.setPointerCapture(event.pointerId);
    setPress({ pixel: at, end, pulledFrom: poseOf(end) });
    setPixel(at);
    if (isLinking) return;
    const lines = links.map(({ ends, y }) => ends.map(({ x }): Point => [x, y]));
    const link = nearest(lines, ([from, to]) => distanceTo([from, to], at), 2 * within);
    const isMass = end !== undefined && end !== GROUND;
    if (isMass) beginDrag();
    (event.shiftKey ? pick : select)(
      isMass ? { points: [end] } : { links: link === undefined ? [] : [link] },
      true,
    );
  }

  function onPointerMove(event: PointerEvent): void {
    const at = pointIn(event.currentTarget, event);
    setPixel(at);
    const id = press?.end;
    if (
      isLinking ||
      !press ||
      id === undefined ||
      id === GROUND ||
      (distance(at, press.pixel) < 4 && poseOf(id) === press.pulledFrom)
    )
      return;
    const pulled = clamp(
      press.pulledFrom + (at[0] - press.pixel[0]) / pixelsPerUnit,
      -2 * fullSwing,
      2 * fullSwing,
    );
    const unit = 10 ** Math.floor(Math.log10(fullSwing / 10));
    editSprings((_, draft) =>
      setInitial(
        draft,
        displacementKind(draft),
        id,
        toDigits(Math.round(pulled / unit) * unit, 3) || undefined,
      ),
    );
  }

  function onPointerUp(event: PointerEvent): void {
    const at = pointIn(event.currentTarget, event);
    setPress(undefined);
    if (!isLinking || !press) return;
    if (distance(at, press.pixel) < 6) clickEnd(press.end);
    else if (press.end !== undefined) join(press.end, endAt(at, 2 * toleranceOf(event.pointerType)));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [dx, dy] = ARROW_KEYS[event.key] ?? [];
    const here = ids[cursor] ?? GROUND;
    const next = clamp(cursor + (dx ?? 0), 0, ids.length - 1);
    if (event.key === 'Escape') return setPending(undefined);
    if (dx !== undefined) {
      if (event.shiftKey) editSprings((draft) => moveMass(draft, here, next));
      setCursor(dy === -1 ? -1 : next);
    } else if (event.key === 'Enter' || event.key === ' ') {
      if (isLinking) clickEnd(here);
      else pick({ points: [here] }, event.shiftKey);
    } else {
      return;
    }
    setPixel(undefined);
    event.preventDefault();
  }

  const anchorOf = (index: number): Point =>
    index >= 0 && index < ids.length ? centreOf(index) : [pixel?.[0] ?? size.width / 2, area.height];
  const scene = {
    size: area,
    dofs: ids,
    peaks: Float64Array.of(fullSwing),
    pose,
    ...sketchedExcitation(scenario),
    units: unitsOf(scenario),
    looks,
  };
  const [cursorX, cursorY] = anchorOf(cursor);
  return (
    <svg
      {...sheetAttributes(tool)}
      {...{ onPointerDown, onPointerMove, onPointerUp, onKeyDown }}
      onPointerCancel={() => setPress(undefined)}
    >
      <rect className="earth" y={area.height} width={size.width} height={GROUND_HEIGHT} />
      <path className="ground" d={hatch([0, area.height], [size.width, area.height])} />
      <text className="soft-text" x="50%" y={size.height - 11}>
        ground
      </text>
      {ids.length === 0 && (
        <text className="soft-text" x="50%" y="42%">
          Add a mass to begin.
        </text>
      )}
      <NetworkDrawing model={model} scene={scene} />
      {ids.map(
        (id, i) =>
          pose[i] !== 0 && (
            <text
              key={id}
              className="soft-text"
              x={centreOf(i)[0]}
              y={blocks[i].half > 24 ? axis + 16 : axis - blocks[i].half - 22}
            >
              {formatNumber(pose[i])} {unitsOf(scenario).length}
            </text>
          ),
      )}
      {start !== undefined && (
        <path className="draft" d={polyline([anchorOf(ids.indexOf(start)), pixel ?? [cursorX, cursorY]])} />
      )}
      <circle className="cursor keys" cx={cursorX} cy={cursorY} r="16" />
    </svg>
  );
}
