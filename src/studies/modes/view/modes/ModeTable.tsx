import type { Mode, ModesResult } from '../../analysis/modes';
import type { Freedom } from '../../../../engine/structure/assembly';
import { formatNumber } from '../../../../scenario/numbers';
import type { Units } from '../../../../scenario/units';
import { Row, ScrollingTable } from '../../../../ui/controls/Table';

interface Props {
  result: ModesResult;
  direction: Freedom;
  units: Units;
  /** The modes whose shapes are on show. */
  shown: readonly Mode[];
  onPick: (index: number) => void;
}

export function ModeTable({ result: { modes, freeMass }, direction, units, shown, onPick }: Props) {
  const share = (mass: number) =>
    freeMass[direction] > 0 ? ((100 * mass) / freeMass[direction]).toFixed(2) : '–';
  const number = (value: number | null, digits = 5) => (value === null ? '–' : formatNumber(value, digits));
  // A mode that takes no part in a direction has only round-off there.
  const takesPart = (mode: Mode) => +(mode.effectiveMass[direction] > 1e-20 * freeMass[direction]);
  const columns: [heading: string, cell: (mode: Mode) => string, meaning?: string][] = [
    ['ω (rad/s)', (mode) => number(mode.omega)],
    ['f (Hz)', (mode) => number(mode.frequency)],
    ['T (s)', (mode) => number(mode.period)],
    ['Participation Γ', (mode) => number(takesPart(mode) * mode.participation[direction], 4), 'φᵀMι / φᵀMφ'],
    [
      `Effective mass (${units.mass}${direction === 'rz' ? `·${units.length}²` : ''})`,
      (mode) => number(takesPart(mode) * mode.effectiveMass[direction], 4),
      'Γ² φᵀMφ',
    ],
    ['Share (%)', (mode) => share(mode.effectiveMass[direction])],
    ['Running total (%)', (mode) => share(mode.cumulativeMass[direction])],
    ['Generalized mass', (mode) => number(mode.generalizedMass), 'φᵀMφ'],
    ['Generalized stiffness', (mode) => number(mode.generalizedStiffness), 'φᵀKφ'],
    [
      'Orthogonality loss',
      (mode) => number(mode.orthogonalityLoss, 1),
      'The largest cosine of its angle with an earlier mode, in M or K',
    ],
    ['Error measure', (mode) => number(mode.errorMeasure, 1), '‖Kφ − ω²Mφ‖ / ‖Kφ‖'],
  ];
  const headings = columns.map(([heading, , meaning]) => <span title={meaning}>{heading}</span>);
  return (
    <ScrollingTable headings={['Mode', ...headings]}>
      {modes.map((mode, i) => (
        <Row
          key={mode.mode}
          aria-current={shown.length < modes.length && shown.includes(mode)}
          onClick={() => onPick(i)}
          name={mode.mode}
          cells={columns.map(([, cell]) => cell(mode))}
        />
      ))}
    </ScrollingTable>
  );
}
