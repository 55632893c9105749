import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useLayoutEffect, useRef } from 'react';

/** A typeset formula. KaTeX is large, so import this lazily. */
export default function Tex({ children }: { children: string }) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (ref.current) katex.render(`\\displaystyle ${children}`, ref.current, { throwOnError: false });
  }, [children]);
  return <div ref={ref} className="tex" />;
}
