/** Turns the pointer and the keys into edits of a frame. Enter at the cursor is a click there. */
import { useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { between, distance } from '../../../math/polygon';
import { mergeMoved, nodesOf, type Place } from '../../../scenario/edits/frame-edits';
import { roundCoordinate } from '../../../scenario/numbers';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import { isMemberKind } from '../../../engine/members/registry';
import { editScenario } from '../../../state/store';
import { beginDrag } from '../../controls/sliders/drag';
import type { Point } from '../../drawing/glyphs';
import { editFrame } from '../edit-model';
import { currentSelection, pick, select, type Tool } from '../editor-state';
import { selectionAt, type FrameOnScreen } from './frame-spots';
import { applyAt, drawLine, drawsLines, loadMemberAt, type Spot } from './frame-tools';
import { ARROW_KEYS, pointIn, toleranceOf } from './pointer';

interface Press {
  pixel: Point;
  spot: Spot;
  /** The nodes that are being moved, where they were. */
  carried?: (Place & { id: string })[];
}

const isSame = (a: Place, b: Place) => a.x === b.x && a.y === b.y;

/** The references are mended only at the end of a drag, so that none is lost on the way. */
function shift(nodes: NonNullable<Press['carried']>, dx: number, dy: number, isFinal: boolean): void {
  const starts = new Map(nodes.map((node) => [node.id, node]));
  function move(model: FrameModel): void {
    for (const node of model.nodes) {
      const start = starts.get(node.id);
      if (start && dx !== node.x - start.x) node.x = roundCoordinate(start.x + dx);
      if (start && dy !== node.y - start.y) node.y = roundCoordinate(start.y + dy);
    }
  }
  if (!isFinal) return editScenario(({ model }) => model.kind === 'frame' && move(model));
  editFrame((model, scenario) => {
    move(model);
    if (dx !== 0 || dy !== 0) mergeMoved(scenario, [...starts.keys()]);
  });
}

export function useFrameGestures(
  model: FrameModel,
  screen: FrameOnScreen,
  tool: Tool,
  moveView: (from: Point, to: Point, factor?: number) => void,
) {
  const [cursor, setCursor] = useState<{ spot: Spot; pixel: Point }>();
  const [press, setPress] = useState<Press>();
  /** Where a line that is drawn by clicks goes on from. */
  const [chain, setChain] = useState<{ tool: Tool; spot: Spot }>();
  const pointers = useRef(new Map<number, Point>());
  const pending = chain?.tool === tool ? chain.spot : undefined;

  function click(spot: Spot, isAdding: boolean): void {
    if (tool === 'select')
      return isAdding ? pick(selectionAt(spot) ?? {}, true) : select(selectionAt(spot) ?? {});
    if (!drawsLines(tool)) return tool === 'pan' ? undefined : applyAt(tool, spot);
    if (tool === 'load' && !pending && !spot.node) return spot.member && loadMemberAt(spot.member.index);
    if (pending && !isSame(pending, spot)) drawLine(tool, pending, spot);
    // A run of members ends where it meets the ground or the frame.
    const goesOn = pending
      ? isMemberKind(tool) && !isSame(pending, spot) && spot.y !== 0 && !spot.node && !spot.member
      : true;
    setChain(goesOn ? { tool, spot } : undefined);
  }

  function locate(event: PointerEvent) {
    const pixel = pointIn(event.currentTarget, event);
    return { pixel, spot: screen.spotAt(pixel, toleranceOf(event.pointerType)) };
  }

  function carry({ carried = [], pixel: from }: Press, to: Point, isFinal: boolean): void {
    const cell = screen.pixelOf({ x: screen.snap, y: 0 })[0] - screen.pixelOf({ x: 0, y: 0 })[0];
    shift(
      carried,
      Math.round((to[0] - from[0]) / cell) * screen.snap,
      Math.round((from[1] - to[1]) / cell) * screen.snap,
      isFinal,
    );
  }

  function onPointerDown(event: PointerEvent): void {
    const { pixel, spot } = locate(event);
    event.currentTarget.setPointerCapture(event.pointerId);
    pointers.current.set(event.pointerId, pixel);
    if (event.button !== 0 || tool === 'pan' || pointers.current.size > 1) return setPress(undefined);
    const target = tool === 'select' && !event.shiftKey && selectionAt(spot);
    if (target) {
      pick(target, false);
      beginDrag();
    }
    setCursor({ pixel, spot });
    setPress({ pixel, spot, carried: target ? nodesOf(model, currentSelection()) : undefined });
  }

  function onPointerMove(event: PointerEvent): void {
    const now = locate(event);
    const before = pointers.current.get(event.pointerId);
    if (before) pointers.current.set(event.pointerId, now.pixel);
    if (before && !press) {
      const [, other] = [...pointers.current].find(([id]) => id !== event.pointerId) ?? [];
      if (other)
        moveView(
          between(before, other, 0.5),
          between(now.pixel, other, 0.5),
          distance(now.pixel, other) / (distance(before, other) || 1),
        );
      else moveView(before, now.pixel);
      return;
    }
    setCursor(now);
    if (press?.carried) carry(press, now.pixel, false);
  }

  function onPointerUp(event: PointerEvent): void {
    const { pixel, spot } = locate(event);
    pointers.current.delete(event.pointerId);
    setPress(undefined);
    if (!press || event.type === 'pointercancel') return;
    if (distance(press.pixel, pixel) < toleranceOf(event.pointerType) / 2)
      return click(press.spot, event.shiftKey);
    setChain(undefined);
    if (press.carried) carry(press, pixel, true);
    else if (tool === 'select') select(screen.within(press.pixel, pixel));
    else if (tool === 'load' && !press.spot.node) click(press.spot, false);
    else if (drawsLines(tool) && !isSame(press.spot, spot)) drawLine(tool, press.spot, spot);
  }

  function moveCursor(next: NonNullable<typeof cursor>, before: Point): void {
    setCursor(next);
    if (!screen.shows(next.pixel)) moveView(next.pixel, before);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [dx, dy] = ARROW_KEYS[event.key]?.map((unit) => unit * screen.keyStep) ?? [];
    const here = cursor?.spot ?? { x: 0, y: 0 };
    const at = (place: Place) => ({
      pixel: screen.pixelOf(place),
      spot: screen.spotAt(screen.pixelOf(place), 4),
    });
    if (event.key === 'Escape') return setChain(undefined);
    if (dx !== undefined && event.shiftKey) shift(nodesOf(model, currentSelection()), dx, dy, true);
    else if (dx !== undefined) moveCursor(at({ x: here.x + dx, y: here.y + dy }), screen.pixelOf(here));
    else if (event.key === 'Enter' || event.key === ' ') click(at(here).spot, event.shiftKey);
    else return;
    event.preventDefault();
  }

  const onFocus = () =>
    setCursor((now) => now ?? { pixel: screen.pixelOf({ x: 0, y: 0 }), spot: { x: 0, y: 0 } });
  const isDrag = press && cursor && !isSame(press.spot, cursor.spot);
  return {
    cursor: cursor?.spot,
    lineStart: drawsLines(tool) ? (isDrag ? press.spot : pending) : undefined,
    box: tool === 'select' && press && !press.carried && cursor ? [press.pixel, cursor.pixel] : undefined,
    handlers: { onPointerDown, onPointerMove, onPointerUp, onPointerCancel: onPointerUp, onKeyDown, onFocus },
  };
}
