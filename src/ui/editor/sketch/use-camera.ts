import { useState } from 'react';
import { clamp } from '../../../math/scalars';
import type { Place } from '../../../scenario/edits/frame-edits';
import { useStore } from '../../../state/store';
import { fitCamera, fromScreen, toScreen, type Camera } from '../../drawing/frame/frame-geometry';
import type { Point } from '../../drawing/glyphs';
import type { Size } from '../../use-size';

/** The least distances between the grid's lines, and between the points to which it snaps, in pixels. */
const [GRID_PIXELS, SNAP_PIXELS] = [20, 10];

function stepOf({ pixelsPerUnit }: Camera, pixels: number): number {
  const decade = 10 ** Math.floor(Math.log10(pixels / pixelsPerUnit));
  return [1, 5, 10].map((digit) => digit * decade).find((step) => step * pixelsPerUnit >= pixels) ?? decade;
}

export const gridStep = (camera: Camera) => stepOf(camera, GRID_PIXELS);

export const snapStep = (camera: Camera) => stepOf(camera, SNAP_PIXELS);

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
