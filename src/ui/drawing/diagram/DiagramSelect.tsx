import type { View } from '../../../catalogue/view';
import type { SectionForce } from '../../../scenario/quantities';
import { setView, useStore } from '../../../state/store';
import type { LegendEntry } from '../../charts/Captions';
import { Select } from '../../controls/Fields';

const DIAGRAMS = [
  ['none', 'Shape'],
  ['axial', 'Axial force'],
  ['shear', 'Shear'],
  ['moment', 'Moment'],
] as const;

const ENVELOPES = [
  ['axial envelope', 'N envelope'],
  ['shear envelope', 'V envelope'],
  ['moment envelope', 'M envelope'],
] as const;

const FORCES: Record<View['diagram'], SectionForce | undefined> = {
  none: undefined,
  axial: 'N',
  shear: 'V',
  moment: 'M',
};

const SIGNS = { N: ['Tension', 'Compression'], V: ['Positive', 'Negative'], M: ['Tension side'] };

/** The force whose diagram is on show. */
export const useDiagramForce = () => useStore(({ view }) => FORCES[view.diagram]);

export const diagramLegend = (force: SectionForce): LegendEntry[] =>
  SIGNS[force].map((name, i) => ({ name, color: i === 0 ? 'kinetic' : 'method-5', width: 8 }));

export function DiagramSelect({ hasEnvelopes = false }: { hasEnvelopes?: boolean }) {
  const diagram = useStore(({ view }) => view.diagram);
  const isEnvelope = useStore(({ view }) => hasEnvelopes && view.envelope);
  return (
    <Select
      label="Diagram"
      options={hasEnvelopes ? [...DIAGRAMS, ...ENVELOPES] : DIAGRAMS}
      value={isEnvelope && diagram !== 'none' ? `${diagram} envelope` : diagram}
      onChange={(choice: string) => {
        const [chosen] = DIAGRAMS.find(([name]) => choice.startsWith(name)) ?? DIAGRAMS[0];
        setView({ diagram: chosen, envelope: choice !== chosen || undefined });
      }}
    />
  );
}
