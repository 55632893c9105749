import { ChevronDown, ChevronUp, Maximize2, Minimize2, X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from '../../ui/controls/Button';
import { lastControl, returnFocus } from '../../ui/controls/focus';
import './dock.css';

interface Props {
  label: string;
  title: string;
  footer: ReactNode;
  /** Without it, the dock cannot be closed. */
  onClose?: () => void;
  children: ReactNode;
}

type Size = 'folded' | 'usual' | 'tall';

/** Each step has a dock of its own, and the size carries over. */
const useDockSize = create<Size>(() => 'usual');
const setSize = (size: Size) => useDockSize.setState(size, true);

/** Tells the page how high the dock is, so that the controls keep clear of it. */
function reportHeight(dock: HTMLElement) {
  const { style } = document.documentElement;
  const observer = new ResizeObserver(() => style.setProperty('--dock-height', `${dock.offsetHeight}px`));
  observer.observe(dock);
  return () => {
    observer.disconnect();
    style.removeProperty('--dock-height');
  };
}

/** A column beside the lab. On a narrower screen it lies below the controls, and can be folded away or enlarged. */
export function Dock({ label, title, footer, onClose, children }: Props) {
  const size = useDockSize();
  const [isFolded, isTall] = [size === 'folded', size === 'tall'];
  const body = useRef<HTMLDivElement>(null);
  // The dock comes last in the order of the Tab key, so it takes the focus as it opens.
  useEffect(() => {
    const opener = lastControl();
    body.current?.focus({ preventScroll: true });
    return () => {
      if (useDockSize.getState() === 'folded') setSize('usual');
      returnFocus(opener);
    };
  }, []);
  return (
    <aside ref={reportHeight} className={`dock ${size}`} aria-label={label}>
      <header className="row">
        <h2 className="grow name">{title}</h2>
        <Button
          look="quiet"
          className="dock-size"
          icon={isTall ? Minimize2 : Maximize2}
          label={isTall ? 'Make the lesson smaller' : 'Make the lesson larger'}
          onClick={() => setSize(isTall ? 'usual' : 'tall')}
        />
        <Button
          look="quiet"
          className="dock-size"
          icon={isFolded ? ChevronUp : ChevronDown}
          label={isFolded ? 'Unfold the lesson' : 'Fold the lesson away'}
          onClick={() => setSize(isFolded ? 'usual' : 'folded')}
        />
        {onClose && <Button look="quiet" icon={X} label="Close the lesson" onClick={onClose} />}
      </header>
      <div ref={body} className="dock-body stack" role="group" aria-label={title} tabIndex={0}>
        {children}
      </div>
      <footer className="row">{footer}</footer>
    </aside>
  );
}
