import { present } from '../../math/lists';
import { toDigits } from '../../math/scalars';
import type { Runnable } from '../../scenario/examples/shorthand';
import { applyEdit } from '../../scenario/edits/apply-edit';
import { hasDamping } from '../../scenario/edits/damping';
import { updateLoad } from '../../scenario/edits/load-edits';
import { hasOwnExcitation, keepDeadLoads } from '../../scenario/edits/dead-loads';
import type { Series } from '../../records/record';
import { roundedHistory, summarise } from '../../records/series';
import { formatNumber, plural } from '../../scenario/numbers';
import { dismissNotice, showNotices, type Notice } from '../../state/notices';
import { editScenario, updateScenario, useStore } from '../../state/store';
import { undo } from '../../state/undo';
import { shakeRock } from '../ground/use-site';

/** A record's step is divided for as long as a run stays within this many steps. */
const BRISK_STEPS = 20_000;

/** In the Ground lab, a record shakes the rock and leaves the structure alone. */
const isForRock = () => useStore.getState().lab === 'ground';

/** Whether a record for the ground would act together with something else than dead loads. */
export const hasOtherExcitation = (scenario: Runnable) => !isForRock() && hasOwnExcitation(scenario);

export const motionOf = (name: string, series: Series) => ({
  history: roundedHistory(series),
  label: name.slice(0, 140) || undefined,
});

/** After another edit, Undo would undo that one instead, so the notice goes. */
export function offerUndo(text: string): void {
  const notice: Notice = { tone: 'info', text, action: { label: 'Undo', run: undo } };
  showNotices(notice);
  const stop = useStore.subscribe((now, before) => {
    if (now.scenario === before.scenario) return;
    stop();
    dismissNotice(notice);
  });
}

/** Makes a record the structure's ground motion, in a draft, as an acceleration. The run lasts as long as the record. */
export function setGroundRecord(draft: Runnable, name: string, series: Series, isAlone: boolean): void {
  const { step, count, duration } = summarise(series);
  const subdivisions = [10, 5, 2].find((parts) => parts * count <= BRISK_STEPS) ?? 1;
  draft.ground = { ...motionOf(name, series), direction: draft.ground?.direction };
  draft.time = { duration, step: toDigits(step / subdivisions, 2) };
  draft.note = undefined;
  if (isAlone) keepDeadLoads(draft);
}

export function shakeWith(name: string, series: Series, isAlone: boolean): void {
  const { count, duration, peak } = summarise(series);
  const summary = `${plural(count, 'point')}, ${formatNumber(duration, 4)} s, peak ${formatNumber(peak)} g`;
  if (isForRock()) {
    shakeRock(motionOf(name, series));
    return offerUndo(`${name} is now the motion of the rock: ${summary}.`);
  }
  const replaces = isAlone && hasOtherExcitation(useStore.getState().scenario);
  editScenario((draft) => {
    setGroundRecord(draft, name, series, isAlone);
    // The ground no longer moves as a site's surface does, so a site takes this record as well.
    draft.bedrockMotion = undefined;
  });
  const { scenario } = useStore.getState();
  const sentences = present(
    `${name} is now the ground motion: ${summary}.`,
    replaces &&
      `It replaces the ${scenario.loads ? 'initial conditions and all but the dead loads' : 'loads and initial conditions'}.`,
    !hasDamping(scenario) && 'The model has no damping.',
  );
  offerUndo(sentences.join(' '));
}

/** The file's numbers are the force itself, and the run lasts at least as long as they do. */
export function loadWith(name: string, series: Series, index: number): void {
  const history = roundedHistory(series);
  const { duration } = summarise(series);
  function apply(draft: Runnable): void {
    updateLoad(draft, index, (load) =>
      Object.assign(load, { history, scale: 1 }, 'end' in load && { end: undefined }),
    );
    draft.time.duration = Math.max(draft.time.duration, duration);
  }
  updateScenario((scenario) => applyEdit(scenario, apply));
  offerUndo(`${name} is now load ${index + 1}, with a size of 1.`);
}
