import { useCallback, useState } from 'react';

export interface Size {
  width: number;
  height: number;
}

/**
 * The size of the element that is given the ref. It is zero until that has been measured. With a
 * scale, it is the size that fills the element once it is enlarged by so much.
 */
export function useSize(scale = 1): [(element: Element | null) => void, Size] {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  const ref = useCallback(
    (element: Element | null) => {
      if (!element) return;
      const observer = new ResizeObserver(([{ contentRect }]) =>
        setSize({
          width: Math.floor(contentRect.width / scale),
          height: Math.floor(contentRect.height / scale),
        }),
      );
      observer.observe(element);
      return () => observer.disconnect();
    },
    [scale],
  );
  return [ref, size];
}
