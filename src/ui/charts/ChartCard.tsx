import type { ComponentProps, ReactNode } from 'react';
import { EnlargeButton } from '../controls/EnlargeButton';
import { usePart } from '../layout/parts';
import { CaptionScope } from './Captions';
import { Chart } from './Chart';

interface PanelProps {
  /** What an embed's link calls the card. */
  id: string;
  title: string;
  /** Beside the title. */
  tools?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Panel({ id, title, tools, className = '', children }: PanelProps) {
  const part = usePart('panel', id, title);
  if (!part) return <div className="left-out" hidden />;
  return (
    <section className={`card chart-card ${className}`} aria-label={title} {...part}>
      <CaptionScope title={title}>
        <header className="row wrap">
          <h3 className="grow">{title}</h3>
          {tools}
          <EnlargeButton />
        </header>
        {children}
      </CaptionScope>
    </section>
  );
}

type Props = Omit<PanelProps, 'children'> &
  Omit<ComponentProps<typeof Chart>, 'label'> & { children?: ReactNode };

/** A panel with one chart. The children go between the title and the chart. */
export function ChartCard({ id, title, tools, className, children, ...chart }: Props) {
  return (
    <Panel {...{ id, title, tools, className }}>
      {children}
      <Chart label={`${title}: ${chart.figure.y.title} against ${chart.figure.x.title}`} {...chart} />
    </Panel>
  );
}
