import type { StaticPathResult } from '../analysis/static-path';
import { formatNumber } from '../../../scenario/numbers';
import { useClock } from '../../../state/playback';
import { landmarksOf } from './landmarks';
import type { Stepping } from './stepping';
import { Row, ScrollingTable } from '../../../ui/controls/Table';

interface Props {
  result: StaticPathResult;
  heading: string;
  values: readonly number[];
  stepping: Stepping;
}

export function LandmarkTable({ result, heading, values, stepping: { last, indexAt, goTo } }: Props) {
  const index = useClock(indexAt);
  const name = result.status === 'failed' ? 'Last equilibrium' : 'End';
  const marks = landmarksOf(result);
  const end = { name, step: last, loadFactor: result.loadFactor[last], label: '', color: '' };
  return (
    <ScrollingTable className="landmarks" headings={['Point', 'Step', 'λ', heading]}>
      {(marks.at(-1)?.step === last ? marks : [...marks, end]).map(
        ({ step, label, color, name, loadFactor }) => (
          <Row
            key={step}
            aria-current={step === index}
            onClick={() => goTo(step)}
            name={
              <button>
                {label && (
                  <span className="badge" style={{ background: `var(--${color})` }} aria-hidden>
                    {label}
                  </span>
                )}{' '}
                {name}
              </button>
            }
            cells={[step, formatNumber(loadFactor, 5), formatNumber(values[step], 5)]}
          />
        ),
      )}
    </ScrollingTable>
  );
}
