import { useMemo } from 'react';
import { pauseAt } from '../../../state/playback';
import { ChartCard } from '../../../ui/charts/ChartCard';
import { Strip } from '../../../ui/layout/parts';
import type { PanelProps } from './response';
import { stepPlot } from './step-figure';
import { ACCURACY } from './strips';

const KEY = (
  <span className="soft" title="A step whose estimated error was too large. It is tried again, shorter.">
    <span className="ring" /> rejected try
  </span>
);

/** Adaptive steps have no one place on the accuracy charts, so their lengths are shown instead. */
export default function StepStrip({ response, isStale }: PanelProps) {
  const plot = useMemo(() => response && stepPlot(response), [response]);
  return (
    <Strip {...ACCURACY}>
      {plot && (
        <ChartCard
          id="steps"
          className={isStale ? 'stale' : ''}
          title={plot.label}
          figure={plot.figure}
          cursor={plot.cursor}
          legend={plot.legend.length > 1 && plot.legend}
          tools={KEY}
          onPick={pauseAt}
        />
      )}
    </Strip>
  );
}
