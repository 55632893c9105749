import { scenarioSchema } from '../../scenario/schema/schema';
import { currentKey } from '../../state/storage/autosave';
import { newKey, putEntry, type Readable } from '../../state/storage/library';
import { editScenario } from '../../state/store';

const TITLE_LENGTH = scenarioSchema.shape.title.unwrap().maxLength ?? Infinity;

const titled = ({ page }: Readable, title: string) => ({ ...page, scenario: { ...page.scenario, title } });

export async function renameEntry(entry: Readable, title: string): Promise<void> {
  if (entry.key === currentKey()) editScenario((draft) => (draft.title = title));
  else await putEntry(newKey(entry.savedAt), titled(entry, title), entry.key);
}

export async function duplicateEntry(entry: Readable): Promise<void> {
  const mark = ' (copy)';
  await putEntry(newKey(), titled(entry, entry.title.slice(0, TITLE_LENGTH - mark.length) + mark));
}
