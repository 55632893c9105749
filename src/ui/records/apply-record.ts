import type { Runnable } from '../../examples/example';
import type { Series } from '../../records/record';
import { seriesHistory, summarise } from '../../records/series';
import { formatNumber, plural } from '../../scenario/numbers';
import { dismissNotice, showNotices, type Notice } from '../../state/notices';
import { editScenario, useStore } from '../../state/store';
import { undo } from '../../state/undo';

/** A record's step is divided for as long as a run stays within this many steps. */
const BRISK_STEPS = 20_000;

export const hasOtherExcitation = ({ loads, initial }: Runnable) => !!loads?.length || !!initial;

/** Eight digits keep a link short. Frozen, the history is not walked point by point when an edit is finished. */
const historyOf = ({ times, values }: Series) =>
  Object.freeze(seriesHistory({ times, values: values.map((value) => Number(value.toPrecision(8))) }));

/** After another edit, Undo would undo that one instead, so the notice goes. */
function offerUndo(text: string): void {
  const notice: Notice = { tone: 'info', text, action: { label: 'Undo', run: undo } };
  showNotices(notice);
  const stop = useStore.subscribe((now, before) => {
    if (now.scenario === before.scenario) return;
    stop();
    dismissNotice(notice);
  });
}

/** The run lasts as long as the record. */
export function shakeWith(name: string, series: Series, isAlone: boolean): void {
  const { step, count, duration, peak } = summarise(series);
  const subdivisions = [10, 5, 2].find((parts) => parts * count <= BRISK_STEPS) ?? 1;
  const replaces = isAlone && hasOtherExcitation(useStore.getState().scenario);
  const history = historyOf(series);
  editScenario((draft) => {
    draft.ground = { history, label: name.slice(0, 140) || undefined, direction: draft.ground?.direction };
    draft.time = { duration, step: Number((step / subdivisions).toPrecision(2)) };
    draft.note = undefined;
    if (isAlone) draft.loads = draft.initial = undefined;
  });
  const summary = `${plural(count, 'point')}, ${formatNumber(duration, 4)} s, peak ${formatNumber(peak)} g`;
  offerUndo(
    `${name} is now the ground motion: ${summary}.${replaces ? ' It replaces the loads and initial conditions.' : ''}`,
  );
}

/** The file's numbers are the force itself, and the run lasts at least as long as they do. */
export function loadWith(name: string, series: Series, index: number): void {
  const history = historyOf(series);
  const { duration } = summarise(series);
  editScenario(({ loads, time }) => {
    if (loads?.[index]) Object.assign(loads[index], { history, scale: 1 });
    time.duration = Math.max(time.duration, duration);
  });
  offerUndo(`${name} is now load ${index + 1}, with a size of 1.`);
}
