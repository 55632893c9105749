import type { ReactNode } from 'react';
import { toDigits } from '../../../math/scalars';
import type { Runnable } from '../../../scenario/examples/shorthand';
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

/** Its values are typed in the motion's unit, so its scale starts at 1. */
const hasOwnSize = (history: Motion['history']) =>
  ['values', 'points', 'expression'].some((key) => key in history);

/** In seconds. */
const LONG_AFTER = 1000;

/** A table is 0 after its last point, but what has been displaced is meant to stay there. */
function heldAtItsEnd(history: Motion['history']): Motion['history'] {
  if (history.kind !== 'table') return history;
  const [t, value] = history.points[history.points.length - 1];
  return value === 0 || t >= LONG_AFTER
    ? history
    : { ...history, points: [...history.points, [LONG_AFTER, value]] };
}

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

  function usualScale(of: typeof quantity, course: Motion['history']): number {
    const size = of === 'displacement' && !turns ? scaleOf(scenario).metres : 1;
    return hasOwnSize(course) ? 1 : toDigits(USUAL_MOTION[of] / size, 1);
  }

  const giveAs = (next: typeof quantity) => onChange({ quantity: next, scale: usualScale(next, history) });

  function follow(next: Motion['history']): void {
    const keepsScale = hasOwnSize(next) === hasOwnSize(history);
    onChange({
      history: quantity === 'displacement' ? heldAtItsEnd(next) : next,
      ...(!keepsScale && { scale: usualScale(quantity, next) }),
    });
  }

  return (
    <>
      <HistoryFields duration={duration} {...bind('history')} onChange={follow}>
        {children}
        <LabelledSelect label="Given as" value={quantity} options={QUANTITIES} onChange={giveAs} />
        <LabelledNumber
          label={`${hasOwnSize(history) ? 'Factor' : 'Peak'} (${units[quantity]})`}
          {...bind('scale', 1)}
        />
      </HistoryFields>
      <HistoryPreview {...motion} unit={units[quantity]} duration={duration} />
    </>
  );
}
