import type { ComponentProps } from 'react';
import { HelpButton } from '../controls/HelpButton';
import { CaptionScope } from './Captions';
import { Chart } from './Chart';
import { ChartTools } from './ChartTools';
import { Legend } from './Legend';

interface Props extends ComponentProps<typeof Chart> {
  /** What the help calls the chart. */
  id?: string;
  hasLegend?: boolean;
}

/** A chart in a form or a dialog, with its buttons in a line above it. */
export function ChartFigure({ id, hasLegend, ...chart }: Props) {
  return (
    <CaptionScope>
      <div className="row chart-heading">
        {hasLegend && <Legend entries={chart.figure.curves} />}
        <div className="row card-tools">
          <ChartTools />
          {id && <HelpButton panel={id} />}
        </div>
      </div>
      <Chart {...chart} />
    </CaptionScope>
  );
}
