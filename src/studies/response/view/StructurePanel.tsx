import { memo } from 'react';
import { partsOf } from '../../../scenario/model';
import { useFocus } from '../../../state/store';
import type { LegendEntry } from '../../../ui/charts/Captions';
import { Legend } from '../../../ui/charts/Legend';
import { diagramLegend, DiagramSelect, useDiagramForce } from '../../../ui/drawing/diagram/DiagramSelect';
import { LeftOut, usePart } from '../../../ui/layout/parts';
import { HelpButton } from '../../../ui/controls/HelpButton';
import { Animation } from './Animation';
import { focusIn, type PanelProps } from './response';
import { Clock, Transport } from './Transport';

const PANEL = { id: 'structure', name: 'Structure' };

export const StructurePanel = memo(function StructurePanel({ response, isStale }: PanelProps) {
  const focus = useFocus();
  const force = useDiagramForce();
  const part = usePart('panel', PANEL.id, PANEL.name);
  if (!part) return <LeftOut {...PANEL} />;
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
    <section
      className={`card chart-card structure ${isStale ? 'stale' : ''}`}
      aria-label={PANEL.name}
      {...part}
    >
      <header className="row">
        <div className="grow">
          <Legend entries={entries} />
        </div>
        {response?.mesh && <DiagramSelect hasEnvelopes />}
        <Clock />
        <HelpButton panel={PANEL.id} />
      </header>
      <div className="chart-stack">{response && <Animation {...{ response, index, isStale }} />}</div>
      <Transport />
    </section>
  );
});
