import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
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

/** A column beside the lab or, on a narrow screen, a sheet below it that folds away. */
export function Dock({ label, title, footer, onClose, children }: Props) {
  const [isFolded, setFolded] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  // The dock comes last in the order of the Tab key, so it takes the focus as it opens.
  useEffect(() => {
    const opener = lastControl();
    body.current?.focus({ preventScroll: true });
    return () => returnFocus(opener);
  }, []);
  return (
    <aside className={`dock ${isFolded ? 'folded' : ''}`} aria-label={label}>
      <header className="row">
        <h2 className="grow two-lines">{title}</h2>
        <Button
          look="quiet"
          className="dock-fold"
          icon={isFolded ? ChevronUp : ChevronDown}
          label={isFolded ? 'Unfold the lesson' : 'Fold the lesson away'}
          onClick={() => setFolded(!isFolded)}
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
