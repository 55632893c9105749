import { updateLoad } from '../../../scenario/edits/load-edits';
import type { LoadSpec } from '../../../scenario/schema/load-schema';
import { bindTo } from '../../bind';
import { editParts } from '../edit-model';

export const editLoad = <T extends LoadSpec>(index: number, change: Partial<T> = {}) =>
  editParts((draft) => updateLoad(draft, index, (load) => Object.assign(load, change)));

/** As `bindTo`. What follows from the load takes over an expression once the field has it. */
export function bindLoad<T extends LoadSpec>(load: T, index: number) {
  const bind = bindTo(load, (change) => editLoad(index, change), ['loads', index]);
  return <K extends keyof T>(key: K) => ({ ...bind(key), onCommitted: () => editLoad(index) });
}
