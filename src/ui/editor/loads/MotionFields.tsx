import type { ReactNode } from 'react';
import { toDigits } from '../../../math/scalars';
import type { Runnable } from '../../../scenario/examples/example';
import type { Path } from '../../../scenario/parameters/paths';
import { scaleOf, unitsOf } from '../../../scenario/units';
import { bindTo } from '../../bind';
import { LabelledNumber, LabelledSelect } from '../../controls/Fields';
import { HistoryFields } from './HistoryFields';
import { HistoryPreview } from './HistoryPreview';

type Motion = Pick<
  NonNullable<Runnable['supportMotions']>[number],
  'quantity' | 'scale' | 'history' | 'delay'
>;

const QUANTITIES = [
  ['acceleration', 'Acceleration'],
  ['displacement', 'Displacement'],
] as const;

/** In g or rad/s², and in metres or radians. */
export const USUAL_MOTION = { acceleration: 0.2, displacement: 0.01 };

interface Props {
  scenario: Runnable;
  motion: Motion;
  at: Path;
  /** For a support's rotation. */
  turns?: boolean;
  onChange: (change: Partial<Motion>) => void;
  /** Further fields. */
  children?: ReactNode;
}

/** What the motions of the ground and of a support share. */
export function MotionFields({ scenario, motion, at, turns, onChange, children }: Props) {
  const { quantity = 'acceleration', history } = motion;
  const { duration } = scenario.time;
  const bind = bindTo(motion, onChange, at);
  const units = {
    acceleration: turns ? 'rad/s²' : 'g',
    displacement: turns ? 'rad' : unitsOf(scenario).length,
  };
  const hasOwnSize = ['values', 'points', 'expression'].some((key) => key in history);

  function giveAs(next: typeof quantity): void {
    const size = next === 'displacement' && !turns ? scaleOf(scenario).metres : 1;
    onChange({ quantity: next, scale: toDigits(USUAL_MOTION[next] / size, 1) });
  }

  return (
    <>
      <HistoryFields duration={duration} {...bind('history')}>
        {children}
        <LabelledSelect label="Given as" value={quantity} options={QUANTITIES} onChange={giveAs} />
        <LabelledNumber
          label={`${hasOwnSize ? 'Factor' : 'Peak'} (${units[quantity]})`}
          {...bind('scale', 1)}
        />
      </HistoryFields>
      <HistoryPreview {...motion} unit={units[quantity]} duration={duration} />
    </>
  );
}
