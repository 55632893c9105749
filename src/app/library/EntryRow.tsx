import { Copy, Download, Trash2 } from 'lucide-react';
import { namedDofs } from '../../scenario/dofs';
import { toJsonFile } from '../../scenario/files/file';
import { plural } from '../../scenario/numbers';
import { scenarioSchema } from '../../scenario/schema/schema';
import { problemWith } from '../../scenario/schema/validation';
import { currentKey } from '../../state/storage/autosave';
import type { Entry, Readable } from '../../state/storage/library';
import { Button } from '../../ui/controls/Button';
import { TextField } from '../../ui/controls/TextField';
import { download } from '../../ui/export/download';
import { duplicateEntry, renameEntry } from './entry-actions';
import { asShown } from '../../catalogue/screen';
import { written } from '../../scenario/parameters/expressions';

interface Props {
  entry: Entry;
  /** Takes a change to the library that is under way. */
  onChange: (change: Promise<void>) => void;
  onOpen: (entry: Readable) => void;
  onDelete: () => void;
}

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

function summary({ key, savedAt, page: { scenario } }: Readable): string {
  const parts = [
    WHEN.format(savedAt),
    plural(namedDofs(scenario.model).length, 'DOF'),
    plural(scenario.methods.length, 'method'),
    scenario.ground?.label,
  ];
  return [key === currentKey() && 'Open now', ...parts].filter(Boolean).join(' · ');
}

export function EntryRow({ entry, onChange, onOpen, onDelete }: Props) {
  const { title } = entry;
  const isReadable = 'page' in entry;
  const save = () =>
    download(title, 'json', toJsonFile(isReadable ? written(asShown(entry.page)) : entry.content));
  return (
    <li className="row wrap" aria-label={title}>
      {isReadable ? (
        <>
          <div className="grow">
            <TextField
              label="Name"
              value={title}
              onCommit={(text) =>
                problemWith(scenarioSchema.shape.title, text) ?? onChange(renameEntry(entry, text))
              }
            />
            <p className="soft">{summary(entry)}</p>
          </div>
          <Button onClick={() => onOpen(entry)}>Open</Button>
          <Button
            look="quiet"
            icon={Copy}
            label="Duplicate"
            onClick={() => onChange(duplicateEntry(entry))}
          />
        </>
      ) : (
        <div className="grow">
          <p className="truncate">{title}</p>
          <p className="problem">This entry cannot be read, and is kept as it is. {entry.problem}</p>
        </div>
      )}
      <Button look="quiet" icon={Download} label="Save as a file" onClick={save} />
      <Button look="quiet" icon={Trash2} label="Delete" onClick={onDelete} />
    </li>
  );
}
