import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useEffect, useLayoutEffect, useRef } from 'react';

/** A typeset formula. KaTeX is large, so import this lazily. */
export default function Tex({ children }: { children: string }) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (ref.current) katex.render(`\\displaystyle ${children}`, ref.current, { throwOnError: false });
  }, [children]);
  // Only a formula too wide for its box is a stop of the Tab key, so that the arrows can scroll it.
  useEffect(() => {
    const box = ref.current;
    if (!box) return;
    const observer = new ResizeObserver(() => {
      box.tabIndex = box.scrollWidth > box.clientWidth ? 0 : -1;
    });
    observer.observe(box);
    return () => observer.disconnect();
  }, [children]);
  return <div ref={ref} className="tex" />;
}
