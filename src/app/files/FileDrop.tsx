import { useState } from 'react';
import { RecordDialog } from '../../ui/records/RecordDialog';
import { useListener } from '../../ui/use-listener';
import { openFiles } from './open-file';

function useFileDrag(type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void {
  useListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    handle(event);
  });
}

/** Takes a file that is dropped anywhere on the page. */
export function FileDrop() {
  const [isOver, setOver] = useState(false);
  useFileDrag('dragover', () => setOver(true));
  useFileDrag('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
  useFileDrag('drop', ({ dataTransfer }) => {
    setOver(false);
    if (dataTransfer?.files.length) void openFiles([...dataTransfer.files]);
  });
  return (
    <>
      {isOver && (
        <div className="backdrop drop-hint">
          <h2 className="card">
            Drop a record to shake the structure, a scenario or lesson to open it, or hand-ins to mark them
          </h2>
        </div>
      )}
      <RecordDialog />
    </>
  );
}
