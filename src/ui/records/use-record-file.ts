import { wrap } from 'comlink';
import { useEffect, useState } from 'react';
import type { readRecordBlob } from '../../records/read';
import type { RecordFile } from '../../records/record';
import type { Source } from './open-record';

/** The record, or the reason why it is refused, or undefined while a worker reads it. */
export function useRecordFile(content: Source['content']): RecordFile | string | undefined {
  const [outcome, setOutcome] = useState<RecordFile | string>();
  useEffect(() => {
    if (!(content instanceof Blob)) return;
    const worker = new Worker(new URL('../../../workers/record.ts', import.meta.url), { type: 'module' });
    const fail = () => setOutcome('The reader stopped. Reload the page and try again.');
    worker.addEventListener('error', fail);
    void wrap<typeof readRecordBlob>(worker)(content)
      .then(setOutcome, fail)
      .finally(() => worker.terminate());
    return () => worker.terminate();
  }, [content]);
  return content instanceof Blob ? outcome : content;
}
