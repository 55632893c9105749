import { create } from 'zustand';
import { faultOf } from '../../engine/errors';
import { checkFileSize, decodeText } from '../../records/decode';
import { toGroundHistory, type AccelerationUnit, type RawRecord } from '../../records/record';
import { formatNumber, plural } from '../../scenario/numbers';
import { showNotices } from '../../state/notices';
import { editScenario, useStore } from '../../state/store';
import { undo } from '../../state/undo';

/** A record's step is divided for as long as a run stays within this many steps. */
const BRISK_STEPS = 20_000;

/** A record that waits to be told its unit. */
export const usePendingRecord = create<{ name: string; record: RawRecord } | undefined>(() => undefined);

/** The record becomes the only thing that moves the structure, for as long as it lasts. */
export function shakeWith(name: string, record: RawRecord, unit?: AccelerationUnit): void {
  const { history, step, duration, peak, warnings } = toGroundHistory(record, unit);
  const subdivisions = [10, 5, 2].find((count) => count * record.values.length <= BRISK_STEPS) ?? 1;
  const before = useStore.getState().scenario;
  editScenario((draft) => {
    draft.ground = { history, label: name.slice(0, 140), direction: draft.ground?.direction };
    draft.time = { duration, step: Number((step / subdivisions).toPrecision(2)) };
    draft.loads = draft.initial = draft.note = undefined;
  });
  const cleared =
    before.loads?.length || before.initial ? ' It replaces the loads and initial conditions.' : '';
  const summary = `${plural(record.values.length, 'point')}, ${formatNumber(duration, 4)} s, peak ${formatNumber(peak)} g`;
  showNotices({
    tone: 'info',
    text: [`${name} is now the ground motion: ${summary}.${cleared}`, ...warnings].join(' '),
    action: { label: 'Undo', run: undo },
  });
}

export async function openRecord(file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    const { readCsv } = await import('../../records/csv');
    const record = readCsv(decodeText(new Uint8Array(await file.arrayBuffer())));
    if (record.unit) shakeWith(file.name, record);
    else usePendingRecord.setState({ name: file.name, record }, true);
  } catch (error) {
    const cause =
      error instanceof DOMException ? 'It is not a file that can be read.' : faultOf(error).message;
    showNotices({ tone: 'error', text: `${file.name} was not used. ${cause}` });
  }
}
