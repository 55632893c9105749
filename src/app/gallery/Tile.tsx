import type { ReactNode, Ref } from 'react';
import type { Runnable } from '../../scenario/examples/shorthand';
import { Thumbnail } from './Thumbnail';
import './gallery.css';

interface Props {
  title: string;
  summary: string;
  /** For the picture. */
  scenario?: Runnable;
  onOpen: () => void;
  ref?: Ref<HTMLLIElement>;
  children?: ReactNode;
}

export function Tile({ title, summary, scenario, onOpen, ref, children }: Props) {
  return (
    <li ref={ref}>
      <button type="button" className="tile" onClick={onOpen}>
        {scenario ? <Thumbnail scenario={scenario} /> : <span className="thumbnail" />}
        <strong>{title}</strong>
        <span className="soft">{summary}</span>
        {children}
      </button>
    </li>
  );
}
