import type { ReactNode } from 'react';
import type { Runnable } from '../../scenario/examples/shorthand';
import { Thumbnail } from './Thumbnail';
import './gallery.css';

interface Props {
  title: string;
  summary: string;
  scenario: Runnable;
  onOpen: () => void;
  children?: ReactNode;
}

export function Tile({ title, summary, scenario, onOpen, children }: Props) {
  return (
    <li>
      <button type="button" className="tile" onClick={onOpen}>
        <Thumbnail scenario={scenario} />
        <strong>{title}</strong>
        <span className="soft">{summary}</span>
        {children}
      </button>
    </li>
  );
}
