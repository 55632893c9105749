import { wrap, type Remote } from 'comlink';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { Layout } from '../../records/layout';
import type { OpenedFile, Outcome } from '../../records/files/opened-file';
import { answerOf, reportIfNotLoaded } from '../../state/missing-parts';
import { startRecordWorker } from '../../state/workers/record-worker';

const STOPPED: Outcome = {
  refusal: { message: 'The reader stopped. Reload the page and try again.', isLayout: false },
  sheetNames: [],
};

/**
 * A file as a worker reads it. The last outcome stays, as a stale one, until that of a new layout is ready.
 * The file's lines are fetched only while they are wanted.
 */
export function useRecordFile(blob: Blob, layout: Layout, wantsLines: boolean) {
  const opened = useRef<Promise<Remote<OpenedFile>>>(undefined);
  const [last, setLast] = useState<{ layout?: Layout; outcome: Outcome; text?: string }>();

  useEffect(() => {
    const worker = startRecordWorker();
    worker.addEventListener('error', () => setLast({ outcome: STOPPED }));
    opened.current = answerOf(worker, new (wrap<typeof OpenedFile>(worker))(blob));
    return () => worker.terminate();
  }, [blob]);

  useEffect(() => {
    let isWanted = true;
    void opened.current
      ?.then(async (file) => {
        const outcome = await file.read(layout).catch(reportIfNotLoaded);
        return { outcome, text: wantsLines && outcome.marks ? await file.text(layout.sheet) : undefined };
      })
      .catch(() => ({ outcome: STOPPED }))
      .then((read) => isWanted && setLast({ layout, ...read }));
    return () => void (isWanted = false);
  }, [blob, layout, wantsLines]);

  const text = last?.text;
  const lines = useMemo(() => text?.trimEnd().split('\n'), [text]);
  return { outcome: last?.outcome, lines, isStale: last?.layout !== layout };
}
