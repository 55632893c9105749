import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useEffect, useLayoutEffect, useRef } from 'react';

/** A formula may come from a link, so it can neither load anything nor cover the page with a rule. */
const OPTIONS = { throwOnError: false, strict: false, trust: false, maxSize: 20 };

function useTypeset<T extends HTMLElement>(formula: string) {
  const ref = useRef<T>(null);
  useLayoutEffect(() => {
    if (ref.current) katex.render(formula, ref.current, OPTIONS);
  }, [formula]);
  return ref;
}

export function InlineTex({ children }: { children: string }) {
  return <span ref={useTypeset<HTMLSpanElement>(children)} />;
}

/** A typeset formula. KaTeX is large, so import this lazily. */
export default function Tex({ children }: { children: string }) {
  const ref = useTypeset<HTMLDivElement>(`\\displaystyle ${children}`);
  // Only a formula too wide for its box is a stop of the Tab key, so that the arrows can scroll it.
  useEffect(() => {
    const box = ref.current;
    if (!box) return;
    const observer = new ResizeObserver(() => {
      box.tabIndex = box.scrollWidth > box.clientWidth ? 0 : -1;
    });
    observer.observe(box);
    return () => observer.disconnect();
  }, [ref, children]);
  return <div ref={ref} className="tex" />;
}
