import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { closeLesson } from '../../state/lesson';
import { Button } from '../controls/Button';
import './lessons.css';

interface Props {
  label: string;
  title: string;
  footer: ReactNode;
  children: ReactNode;
}

/** A column beside the lab or, on a narrow screen, a sheet below it that folds away. */
export function Dock({ label, title, footer, children }: Props) {
  const [isFolded, setFolded] = useState(false);
  return (
    <aside className={`dock ${isFolded ? 'folded' : ''}`} aria-label={label}>
      <header className="row">
        <h2 className="grow">{title}</h2>
        <Button
          look="quiet"
          className="dock-fold"
          icon={isFolded ? ChevronUp : ChevronDown}
          label={isFolded ? 'Unfold the lesson' : 'Fold the lesson away'}
          onClick={() => setFolded(!isFolded)}
        />
        <Button look="quiet" icon={X} label="Close the lesson" onClick={closeLesson} />
      </header>
      <div className="dock-body stack" role="group" aria-label={title} tabIndex={0}>
        {children}
      </div>
      <footer className="row">{footer}</footer>
    </aside>
  );
}
