/** The worker that reads a record's file. It exposes `OpenedFile`. */
export const startRecordWorker = () =>
  new Worker(new URL('../../../workers/record.ts', import.meta.url), { type: 'module' });
