import { useEffect, useEffectEvent, type RefObject } from 'react';
import type { Point } from '../../../../ui/drawing/glyphs';

export interface Pointer {
  /** In the drawing's pixels. */
  at: Point;
  isTouch: boolean;
}

interface Handlers {
  press: (pointer: Pointer) => void;
  move: (pointer: Pointer) => void;
  release: (isCancelled: boolean) => void;
  leave: () => void;
  /** Whether the finger that has just come down is the drawing's, and must not scroll the page. */
  keepsTouch: () => boolean;
}

/** Follows the pointer over the whole drawing that holds an element. */
export function usePointer(ref: RefObject<SVGGElement | null>, handlers: Handlers): void {
  const onPointer = useEffectEvent((event: PointerEvent, svg: SVGSVGElement) => {
    if (!event.isPrimary) return;
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      svg.getScreenCTM()?.inverse(),
    );
    const pointer: Pointer = { at: [x, y], isTouch: event.pointerType === 'touch' };
    if (event.type === 'pointermove') handlers.move(pointer);
    else if (event.type === 'pointerleave') handlers.leave();
    else if (event.type !== 'pointerdown') handlers.release(event.type === 'pointercancel');
    else if (event.button === 0) {
      svg.setPointerCapture(event.pointerId);
      handlers.press(pointer);
    }
  });
  // `touch-action` cannot be set on a part of an SVG in every browser, and React's own touch listener is passive.
  const onTouch = useEffectEvent((event: TouchEvent) => {
    if (event.cancelable && handlers.keepsTouch()) event.preventDefault();
  });
  useEffect(() => {
    const svg = ref.current?.ownerSVGElement;
    if (!svg) return;
    const done = new AbortController();
    const options = { passive: false, signal: done.signal };
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerleave'] as const)
      svg.addEventListener(type, (event) => onPointer(event, svg), options);
    svg.addEventListener('touchstart', (event) => onTouch(event), options);
    return () => done.abort();
  }, [ref]);
}
