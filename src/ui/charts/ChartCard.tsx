import { Pin } from 'lucide-react';
import { memo, type ComponentProps, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { EnlargeButton } from '../controls/EnlargeButton';
import { HelpButton } from '../controls/HelpButton';
import { LeftOut, usePart } from '../layout/parts';
import { CaptionScope } from './Captions';
import { Chart } from './Chart';
import { ChartTools } from './ChartTools';
import { Legend } from './Legend';
import { pinPanel, useMainPanel } from './main-panel';

interface PanelProps {
  /** What links, lessons and the help call the card. */
  id: string;
  title: string;
  /** Shown in place of the title. */
  heading?: ReactNode;
  /** These two stand beside the title. */
  hint?: ReactNode;
  tools?: ReactNode;
  /** For the study's main panel, if that is not its first. Of several, the first is taken. */
  isMain?: boolean;
  className?: string;
  children: ReactNode;
}

/** The buttons of a panel. A phone offers to pin it in place of enlarging it. */
const PanelTools = memo(function PanelTools({ id, isPinned }: { id: string; isPinned: boolean }) {
  return (
    <div className="row card-tools">
      <ChartTools />
      <HelpButton panel={id} />
      <EnlargeButton />
      <Button
        look="quiet"
        className="pin"
        icon={Pin}
        label="Keep this panel in view"
        aria-pressed={isPinned}
        onClick={() => pinPanel(id)}
      />
    </div>
  );
});

export function Panel({ id, title, heading, hint, tools, isMain, className = '', children }: PanelProps) {
  const part = usePart('panel', id, title);
  const [ref, isPinned] = useMainPanel(id, isMain);
  if (!part) return <LeftOut id={id} name={title} />;
  return (
    <section
      ref={ref}
      className={`card chart-card ${isPinned ? 'main-panel' : ''} ${className}`}
      aria-label={title}
      {...part}
    >
      <CaptionScope title={heading ? undefined : title}>
        <header className="row wrap">
          {heading ?? <h3 className="grow">{title}</h3>}
          {hint && <span className="soft hint">{hint}</span>}
          {tools}
          <PanelTools {...{ id, isPinned }} />
        </header>
        {children}
      </CaptionScope>
    </section>
  );
}

type Props = Omit<PanelProps, 'heading' | 'children'> &
  Omit<ComponentProps<typeof Chart>, 'label'> & {
    /** The entries above the chart; `true` for its curves. */
    legend?: ComponentProps<typeof Legend>['entries'] | boolean;
  };

/** A panel with one chart. */
export function ChartCard({ id, title, hint, tools, isMain, className, legend, ...chart }: Props) {
  const { x, y, curves } = chart.figure;
  return (
    <Panel {...{ id, title, hint, tools, isMain, className }}>
      {legend && <Legend entries={legend === true ? curves : legend} />}
      <Chart label={`${title}: ${y.title} against ${x.title}`} {...chart} />
    </Panel>
  );
}
