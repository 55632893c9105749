import { useEffect, useState } from 'react';
import { maxAbs } from '../../engine/linalg/vector';
import { UNIT_NAMES } from '../../records/record';
import { formatNumber } from '../../scenario/numbers';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Popups';
import { openRecord, shakeWith, usePendingRecord } from './open-record';

function UnitQuestion() {
  const pending = usePendingRecord();
  if (!pending) return null;
  const { name, record } = pending;
  const close = () => usePendingRecord.setState(undefined, true);
  return (
    <Dialog title="Which unit is this record in?" width={440} onClose={close}>
      <p>
        {name} does not say. Its largest value is {formatNumber(maxAbs(record.values))}.
      </p>
      <div className="row wrap">
        {UNIT_NAMES.map((unit) => (
          <Button
            key={unit}
            onClick={() => {
              close();
              shakeWith(name, record, unit);
            }}
          >
            {unit.replace('2', '²')}
          </Button>
        ))}
      </div>
    </Dialog>
  );
}

/** Takes a file that is dropped anywhere on the page. */
export function FileDrop() {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const done = new AbortController();
    const onFiles = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void) =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          handle(event);
        },
        { signal: done.signal },
      );
    onFiles('dragover', () => setOver(true));
    onFiles('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    onFiles('drop', ({ dataTransfer }) => {
      setOver(false);
      if (dataTransfer?.files[0]) void openRecord(dataTransfer.files[0]);
    });
    return () => done.abort();
  }, []);
  return (
    <>
      {isOver && (
        <div className="backdrop drop-hint">
          <h2 className="card">Drop a record to shake the structure</h2>
        </div>
      )}
      <UnitQuestion />
    </>
  );
}
