import { useEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { useDisplay } from '../../state/display';
import { FIGURE_QUERY } from '../../state/help';

/** In px. A layout that grows with its frame would otherwise never stop. */
const TALLEST = 1400;

interface Props {
  /** An embed's link, from its `#`. */
  link: string;
  title: string;
  children: ReactNode;
}

/** The app itself, embedded. It runs only while it is in view, and comes back as the student left it. */
export function LiveFigure({ link, title, children }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  const [{ isInView, fragment }, setRun] = useState({ isInView: false, fragment: link });
  const [needed, setNeeded] = useState(0);
  // An embed reads these only as it starts.
  const look = useDisplay(({ theme, isProjecting }) => `${theme} ${isProjecting}`);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      const isInView = entries[entries.length - 1].isIntersecting;
      const left = frame.current?.contentDocument?.location.hash;
      setRun((run) => (run.isInView === isInView ? run : { isInView, fragment: left || run.fragment }));
    });
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  /** A narrow embed stacks its panels. The frame grows to hold them, so that only the page scrolls. */
  function followHeight({ contentDocument }: HTMLIFrameElement): void {
    const view = contentDocument?.defaultView;
    if (!view) return;
    const root = contentDocument.documentElement;
    new view.ResizeObserver(() => {
      if (root.scrollHeight > root.clientHeight) setNeeded(Math.min(root.scrollHeight, TALLEST));
    }).observe(contentDocument.body);
  }

  return (
    <figure className="live-figure">
      <div ref={box} style={{ '--needed': `${needed}px` } as CSSProperties}>
        {isInView && (
          <iframe
            key={look}
            ref={frame}
            title={title}
            src={location.pathname + FIGURE_QUERY + fragment}
            onLoad={({ currentTarget }) => followHeight(currentTarget)}
          />
        )}
      </div>
      <figcaption>{children}</figcaption>
    </figure>
  );
}
