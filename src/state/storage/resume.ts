import { openPage } from './autosave';
import { listEntries } from './library';
import { addNotice } from '../notices';

export async function offerLastWork(): Promise<void> {
  // Storage that is blocked holds nothing to offer, and the first edit reports it.
  const entry = (await listEntries(1).catch(() => [])).at(0);
  if (!entry) return;
  addNotice(
    'page' in entry
      ? {
          tone: 'info',
          text: `You last worked on “${entry.title}”.`,
          action: { label: 'Continue', run: () => openPage(entry.page, entry.key) },
        }
      : {
          tone: 'error',
          text: `Your last work, “${entry.title}”, cannot be read. ${entry.problem} It is kept under File, My scenarios.`,
        },
  );
}
