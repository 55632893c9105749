import { formatNumber, formatPercent } from '../../../scenario/numbers';
import { Panel } from '../../../ui/charts/ChartCard';
import { Row, ScrollingTable } from '../../../ui/controls/Table';
import type { DecrementResult } from '../analysis/decrement';

const digits = (value: number) => formatNumber(value, 4);
const percent = (ratio: number) => formatPercent(ratio, 4);
const seconds = (time: number) => `${digits(time)} s`;

type Line = [name: string, working: string, format: typeof digits, measured: number, actual?: number];

function linesOf({ peaks, measured, actual }: DecrementResult): Line[] {
  if (!measured) return [];
  const { first, second, decrement, dampingRatio, approximateRatio, dampedPeriod } = measured;
  const [from, to, cycles] = [peaks[first - 1], peaks[second - 1], second - first];
  return [
    [
      'Decrement',
      `δ = ln(${digits(from.value)} / ${digits(to.value)}) / ${cycles}`,
      digits,
      decrement,
      actual?.decrement,
    ],
    ['Damping ratio', 'ζ = δ / √(4π² + δ²)', percent, dampingRatio, actual?.dampingRatio],
    ['Approximately', 'ζ ≈ δ / 2π', percent, approximateRatio, actual?.dampingRatio],
    [
      'Damped period',
      `T = (${digits(to.time)} − ${digits(from.time)}) / ${cycles}`,
      seconds,
      dampedPeriod,
      actual?.dampedPeriod,
    ],
  ];
}

/** The hand calculation, beside the model's own values. */
export function DecrementWorking({ result }: { result: DecrementResult }) {
  const { measured, actual, modeCount } = result;
  const truth = actual ? [modeCount > 1 ? `Mode ${actual.mode}` : 'True'] : [];
  return (
    <Panel className="fitted" id="working" title="Logarithmic decrement">
      {measured ? (
        <ScrollingTable headings={[`Peaks ${measured.first} and ${measured.second}`, 'Measured', ...truth]}>
          {linesOf(result).map(([name, working, format, value, known]) => (
            <Row
              key={name}
              name={
                <>
                  {name} <span className="soft working">{working}</span>
                </>
              }
            >
              <td className="answer">{format(value)}</td>
              {actual && <td>{known === undefined ? '–' : format(known)}</td>}
            </Row>
          ))}
        </ScrollingTable>
      ) : (
        <p className="loading soft">This motion does not have two peaks.</p>
      )}
    </Panel>
  );
}
