import { memo } from 'react';
import { partsOf } from '../../../scenario/model';
import { useFocus } from '../../../state/store';
import type { LegendEntry } from '../../../ui/charts/Captions';
import { Legend } from '../../../ui/charts/Legend';
import { diagramLegend, DiagramSelect, useDiagramForce } from '../../../ui/drawing/diagram/DiagramSelect';
import { Panel } from '../../../ui/charts/ChartCard';
import { Animation } from './Animation';
import { focusIn, type PanelProps } from './response';
import { Clock, Transport } from './Transport';

export const StructurePanel = memo(function StructurePanel({ response, isStale }: PanelProps) {
  const focus = useFocus();
  const force = useDiagramForce();
  const index = response ? focusIn(response, focus) : 0;
  const entries: LegendEntry[] = response ? [{ ...response.styles[index], dash: [] }] : [];
  if (response?.mesh && force) {
    entries.push(...diagramLegend(force));
  } else if (response) {
    if (response.reference) entries.push(response.referenceStyle);
    if (partsOf(response.scenario.model).some(({ explicit }) => explicit))
      entries.push({ name: 'Explicit part', color: 'kinetic' });
  }
  return (
    <Panel
      id="structure"
      title="Structure"
      className={`structure ${isStale ? 'stale' : ''}`}
      heading={<Legend entries={entries} />}
      tools={
        <>
          {response?.mesh && <DiagramSelect hasEnvelopes />}
          <Clock />
        </>
      }
    >
      <div className="chart-stack">{response && <Animation {...{ response, index, isStale }} />}</div>
      <Transport />
    </Panel>
  );
});
