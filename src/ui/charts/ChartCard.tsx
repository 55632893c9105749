import type { ComponentProps, ReactNode } from 'react';
import { EnlargeButton } from '../controls/EnlargeButton';
import { HelpButton } from '../controls/HelpButton';
import { LeftOut, usePart } from '../layout/parts';
import { CaptionScope } from './Captions';
import { Chart } from './Chart';
import { Legend } from './Legend';

interface PanelProps {
  /** What an embed's link calls the card. */
  id: string;
  title: string;
  /** These two stand beside the title. */
  hint?: ReactNode;
  tools?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Panel({ id, title, hint, tools, className = '', children }: PanelProps) {
  const part = usePart('panel', id, title);
  if (!part) return <LeftOut id={id} name={title} />;
  return (
    <section className={`card chart-card ${className}`} aria-label={title} {...part}>
      <CaptionScope title={title}>
        <header className="row wrap">
          <h3 className="grow">{title}</h3>
          {hint && <span className="soft">{hint}</span>}
          {tools}
          <HelpButton panel={id} />
          <EnlargeButton />
        </header>
        {children}
      </CaptionScope>
    </section>
  );
}

type Props = Omit<PanelProps, 'children'> &
  Omit<ComponentProps<typeof Chart>, 'label'> & {
    /** The entries above the chart; `true` for its curves. */
    legend?: ComponentProps<typeof Legend>['entries'] | boolean;
  };

/** A panel with one chart. */
export function ChartCard({ id, title, hint, tools, className, legend, ...chart }: Props) {
  const { x, y, curves } = chart.figure;
  return (
    <Panel {...{ id, title, hint, tools, className }}>
      {legend && <Legend entries={legend === true ? curves : legend} />}
      <Chart label={`${title}: ${y.title} against ${x.title}`} {...chart} />
    </Panel>
  );
}
