import { useMemo } from 'react';
import type { SiteResponseResult } from '../../../../analyses/site/site-response';
import type { MotionKind } from '../../../../engine/ground/column';
import type { SoilColumn } from '../../../../scenario/site-schema';
import { pauseAt } from '../../../../state/playback';
import { useStore } from '../../../../state/store';

/** A result with what it belongs to, which may be an edit behind the controls. */
export interface Solved extends SiteResponseResult {
  detail: NonNullable<SiteResponseResult['detail']>;
  site: SoilColumn;
  strainRatio: number;
  inputKind: MotionKind;
  /** The unit of length. */
  length: string;
}

export const durationOf = ({ step, input }: Solved) => step * (input.acceleration.length - 1);

/** Playback runs over the structure's duration, and the site's motion is spread over that. */
export function useSiteTime(solved: Solved) {
  const ratio = durationOf(solved) / useStore(({ scenario }) => scenario.time.duration);
  return useMemo(
    () => ({ timeAt: (clock: number) => clock * ratio, goTo: (time: number) => pauseAt(time / ratio) }),
    [ratio],
  );
}
