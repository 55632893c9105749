import { useEffect, useState } from 'react';
import { dropStarters } from '../../../../scenario/edits/starters';
import type { Runnable } from '../../../../scenario/examples/shorthand';
import { isEqual } from '../../../../scenario/is-equal';
import { pauseAt } from '../../../../state/playback';
import { editScenario, setView, useStore } from '../../../../state/store';
import { beginDrag } from '../../../../ui/controls/sliders/drag';
import type { Response } from '../response';
import type { Pull } from './pull';
import { startAtRest } from '../../../../scenario/edits/dead-loads';

/** What sets a drawing's scale. */
interface Fit {
  reach: number;
  poses: Float64Array[];
}

/** While these stay as a pull left them, so does the scale. */
const CAUSES = ['model', 'loads', 'ground', 'supportMotions', 'initial'] as const;

interface State extends Fit {
  /** As the pull has left it. */
  scenario: Runnable;
  pull: Pull;
  isHeld: boolean;
}

/** A pull lasts from its first move until the run that follows its release is there to play. */
export function usePull({ scenario: solved }: Response, isStale: boolean) {
  const [state, setState] = useState<State>();
  const [played, setPlayed] = useState<State>();
  const isSolved = useStore(({ scenario }) => scenario.initial === solved.initial);
  if (state && !state.isHeld && state !== played && (isSolved || isStale)) setPlayed(state);
  useEffect(() => played && setView({ pausedAt: undefined }), [played]);
  const isPulling = !!state && state !== played;

  function hold(pull: Pull, fit: Fit): void {
    if (!state?.isHeld) {
      beginDrag();
      pauseAt(0);
    }
    if (!state?.isHeld || !isEqual(state.pull.displacement, pull.displacement))
      editScenario((draft) => {
        dropStarters(draft);
        startAtRest(draft, pull.displacement);
      });
    setState({
      ...(state?.isHeld ? state : fit),
      pull,
      isHeld: true,
      scenario: useStore.getState().scenario,
    });
  }

  const isKept = state && (isPulling || CAUSES.every((cause) => state.scenario[cause] === solved[cause]));
  return {
    pull: isPulling ? state.pull : undefined,
    fit: isKept ? state : undefined,
    hasPulled: !!state,
    hold,
    letGo: () => setState((last) => last && { ...last, isHeld: false }),
  };
}
