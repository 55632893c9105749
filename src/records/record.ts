/** A record as its file gives it. What the file does not state is left out, never filled in. */
import type { AccelerationUnit } from './units';

export type Quantity = 'acceleration' | 'velocity' | 'displacement' | 'force';

export interface TimeColumn {
  /** Never falling. In seconds if `hasUnit`, and otherwise as written. */
  times: Float64Array;
  hasUnit: boolean;
  /** The first line that repeats a time, which is a jump in a load and a fault in a ground motion. */
  repeatedAt?: number;
}

export interface Channel {
  name: string;
  values: Float64Array;
  clock?: TimeColumn;
  /** In seconds. */
  step?: number;
  unit?: AccelerationUnit;
  quantity?: Quantity;
  warnings: string[];
}

export interface RecordFile {
  format: string;
  channels: Channel[];
  /** A bare grid of numbers may also be one series that runs along the rows. */
  alongRows?: Channel;
}

/** Gives undefined for a file of another format, and throws an InputError for a faulty one of its own. */
export type Reader = (lines: string[]) => RecordFile | undefined;

export interface Series {
  /** In seconds. */
  times: Float64Array;
  values: Float64Array;
}
