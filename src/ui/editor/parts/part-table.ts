import type { ReactNode } from 'react';
import type { Selection } from '../../../scenario/edits/edits';
import type { Column, TableSpec } from '../EditTable';

/** The parts of one kind, as a table. The drawing's selection shows one of its rows as a form. */
export interface PartTable<T> extends TableSpec<T> {
  title: string;
  /** The list's field in the scenario. */
  field: string;
  /** The selection that is one row. */
  selectionOf: (index: number) => Partial<Selection>;
  /** The fields of the form. */
  fields: (item: T) => Column<T>[];
  /** What the form shows below its fields. */
  below?: (index: number) => ReactNode;
  /** The fields that the form folds away, and what it shows below those. */
  rare: (item: T) => Column<T>[];
  belowRare?: (index: number) => ReactNode;
  /** Whether a part has anything in the fold, which then starts open. */
  usesRare: (item: T) => boolean;
}
