import type { ComponentProps, ReactNode } from 'react';
import { EnlargeButton } from '../controls/EnlargeButton';
import { Chart } from './Chart';

interface PanelProps {
  title: string;
  /** Beside the title. */
  tools?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Panel({ title, tools, className = '', children }: PanelProps) {
  return (
    <section className={`card chart-card ${className}`} aria-label={title}>
      <header className="row wrap">
        <h3 className="grow">{title}</h3>
        {tools}
        <EnlargeButton />
      </header>
      {children}
    </section>
  );
}

type Props = Omit<PanelProps, 'children'> &
  Omit<ComponentProps<typeof Chart>, 'label'> & { children?: ReactNode };

/** A panel with one chart. The children go between the title and the chart. */
export function ChartCard({ title, tools, className, children, ...chart }: Props) {
  return (
    <Panel {...{ title, tools, className }}>
      {children}
      <Chart label={`${title}: ${chart.figure.y.title} against ${chart.figure.x.title}`} {...chart} />
    </Panel>
  );
}
