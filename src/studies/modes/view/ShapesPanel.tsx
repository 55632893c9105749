import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { Panel } from '../../../ui/charts/ChartCard';
import { Button } from '../../../ui/controls/Button';
import { Shrinking } from './Shrinking';

/** The shapes on the page that holds the picked one. A model that is slow to draw has fewer at a time. */
export function pageOf(count: number, picked: number, dofs = 0) {
  const size = dofs > 600 ? 2 : 6;
  const first = size * Math.floor(Math.max(0, Math.min(picked, count - 1)) / size);
  return {
    count,
    size,
    first,
    indices: Array.from({ length: Math.min(size, count - first) }, (_, i) => first + i),
  };
}

interface Props {
  id: string;
  title: string;
  page: ReturnType<typeof pageOf>;
  onPick: (index: number) => void;
  columns: number;
  isFrame: boolean;
  tools?: ReactNode;
  caption: (index: number) => ReactNode;
  drawing: (index: number) => ReactNode;
}

/** A page of drawn modes. */
export function ShapesPanel({ id, title, page, onPick, columns, isFrame, tools, caption, drawing }: Props) {
  const { count, size, first, indices } = page;
  const paging = count > size && (
    <>
      <Button
        icon={ChevronLeft}
        label="Lower modes"
        disabled={first === 0}
        onClick={() => onPick(first - size)}
      />
      <Button
        icon={ChevronRight}
        label="Higher modes"
        disabled={first + size >= count}
        onClick={() => onPick(first + size)}
      />
    </>
  );
  return (
    <Panel
      className="fitted"
      {...{ id, title }}
      tools={
        <>
          {paging}
          {tools}
        </>
      }
    >
      <div className="shapes" style={{ '--columns': columns || 1 } as CSSProperties}>
        {indices.map((i) => (
          <figure key={i}>
            <figcaption>{caption(i)}</figcaption>
            <Shrinking isFrame={isFrame}>{drawing(i)}</Shrinking>
          </figure>
        ))}
      </div>
    </Panel>
  );
}
