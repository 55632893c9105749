import { useState } from 'react';
import { clamp } from '../../../math/scalars';
import type { Place } from '../../../scenario/edits/frame-edits';
import { useStore } from '../../../state/store';
import { fitCamera, fromScreen, toScreen, type Camera } from '../../drawing/frame/frame-geometry';
import type { Point } from '../../drawing/glyphs';
import type { Size } from '../../use-size';

/** The grid's lines are at least this many pixels apart. */
const GRID_PIXELS = 20;

export function gridStep({ pixelsPerUnit }: Camera): number {
  const decade = 10 ** Math.floor(Math.log10(GRID_PIXELS / pixelsPerUnit));
  return (
    [1, 5, 10].map((digit) => digit * decade).find((step) => step * pixelsPerUnit >= GRID_PIXELS) ?? decade
  );
}

export const isWithin = ({ width, height }: Size, [x, y]: Point) =>
  x >= 0 && y >= 0 && x <= width && y <= height;

/** An empty sheet is ten metres high, with its ground line near the bottom. */
function frameAll(nodes: readonly Place[], size: Size, metres: number): Camera {
  if (nodes.length > 1) return fitCamera(nodes, size);
  const pixelsPerUnit = (Math.max(size.height - 50, 210) / 10) * metres;
  return { x: 4 / metres, y: (size.height / 2 - 30) / pixelsPerUnit, pixelsPerUnit };
}

/** The view holds still while one draws. It fits itself anew if a node leaves it, until the user moves it. */
export function useCamera(nodes: readonly Place[], size: Size, metres: number) {
  const isDragging = useStore((state) => state.isDragging);
  const [view, setView] = useState(() => ({ camera: frameAll(nodes, size, metres), isChosen: false, nodes }));
  const { camera, isChosen } = view;
  const fit = () => setView({ camera: frameAll(nodes, size, metres), isChosen: false, nodes });
  const isOutside = ({ x, y }: Place) => !isWithin(size, toScreen(camera, size, [x, y]));
  if (view.nodes !== nodes && !isChosen && !isDragging && nodes.some(isOutside)) fit();

  /** Takes what is at one pixel to another, and magnifies about it. */
  function move(from: Point, to: Point, factor = 1): void {
    setView(({ camera: before }) => {
      const [x, y] = fromScreen(before, size, from);
      const pixelsPerUnit = clamp(before.pixelsPerUnit * factor, 1e-4, 1e6);
      const next = {
        x: x - (to[0] - size.width / 2) / pixelsPerUnit,
        y: y + (to[1] - size.height / 2) / pixelsPerUnit,
        pixelsPerUnit,
      };
      return { camera: next, isChosen: true, nodes };
    });
  }
  const centre: Point = [size.width / 2, size.height / 2];
  return { camera, move, fit, zoom: (factor: number) => move(centre, centre, factor) };
}
