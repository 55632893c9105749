import { memo } from 'react';
import { partsOf } from '../../../scenario/model';
import { useFocus } from '../../../state/store';
import type { LegendEntry } from '../../../ui/charts/Captions';
import { Legend } from '../../../ui/charts/Legend';
import { Select } from '../../../ui/controls/Fields';
import { useViewField } from '../../../ui/view-fields';
import { Animation } from './Animation';
import { focusIn, type PanelProps } from './response';
import { Clock, Transport } from './Transport';

const DIAGRAMS = [
  ['none', 'Shape'],
  ['axial', 'Axial force'],
  ['shear', 'Shear'],
  ['moment', 'Moment'],
] as const;

const SIGNS = {
  axial: ['Tension', 'Compression'],
  shear: ['Positive', 'Negative'],
  moment: ['On the tension side'],
};

export const StructurePanel = memo(function StructurePanel({ response, isStale }: PanelProps) {
  const focus = useFocus();
  const diagram = useViewField('diagram');
  const index = response ? focusIn(response, focus) : 0;
  const entries: LegendEntry[] = response ? [{ ...response.styles[index], dash: [] }] : [];
  if (response?.mesh && diagram.value !== 'none') {
    entries.push(
      ...SIGNS[diagram.value].map((name, i) => ({ name, color: i === 0 ? 'kinetic' : 'method-5', width: 8 })),
    );
  } else if (response) {
    if (response.reference) entries.push(response.referenceStyle);
    if (partsOf(response.scenario.model).some(({ explicit }) => explicit))
      entries.push({ name: 'Explicit part', color: 'kinetic' });
  }
  return (
    <section className={`card chart-card structure ${isStale ? 'stale' : ''}`} aria-label="Structure">
      <header className="row">
        <div className="grow">
          <Legend entries={entries} />
        </div>
        {response?.mesh && <Select label="Diagram" options={DIAGRAMS} {...diagram} />}
        <Clock />
      </header>
      <div className="chart-stack">{response && <Animation response={response} index={index} />}</div>
      <Transport />
    </section>
  );
});
