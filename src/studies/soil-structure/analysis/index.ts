import { analyser } from '../../../model/analyser';
import { fromColumns, type Column } from '../../../scenario/files/table';
import { BOUNDARIES } from '../../../scenario/schema/section-limits';
import type { PointMotion } from './soil-structure';

const column = (name: string, motion?: PointMotion): Column[] =>
  motion ? [[`${name} (g)`, motion.acceleration]] : [];

export default {
  'soil-structure': analyser(
    async () => (await import('./soil-structure')).analyseSoilStructure,
    ({ time, freeField, fixedBase, boundaries }) =>
      fromColumns([
        ['t (s)', time],
        ...column('free field', freeField),
        ...column('structure on a fixed base', fixedBase),
        ...BOUNDARIES.flatMap((boundary) => [
          ...column(`ground with ${boundary} sides`, boundaries[boundary].ground),
          ...column(`structure with ${boundary} sides`, boundaries[boundary].structure),
        ]),
      ]),
  ),
};
