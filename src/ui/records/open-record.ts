import { create } from 'zustand';
import type { RecordFile } from '../../records/record';

export interface Source {
  /** Tells apart two sources of one name. */
  id: number;
  name: string;
  /** A file that is yet to be read, or a record that is ready. */
  content: Blob | RecordFile;
  /** Its name in the course folder, if it is from there. */
  courseName?: string;
}

export interface RecordRequest {
  /** The index of the load that the record is for. Without it, the record is for the ground. */
  load?: number;
  source?: Source;
}

/** The dialog is open for as long as there is a request. */
export const useRecordRequest = create<RecordRequest | undefined>(() => undefined);

export const requestRecord = (request: RecordRequest) => useRecordRequest.setState(request, true);
export const closeRecordDialog = () => useRecordRequest.setState(undefined, true);

let sources = 0;

/** A dialog that is already open keeps its load. */
export function previewRecord(name: string, content: Source['content'], courseName?: string): void {
  requestRecord({
    load: useRecordRequest.getState()?.load,
    source: { id: sources++, name, content, courseName },
  });
}

export function openRecord(file: File): void {
  previewRecord(file.name, file);
}
