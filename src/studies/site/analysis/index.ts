import { analyser } from '../../../model/analyser';
import { fieldsOf, fromColumns, type Cell, type Column } from '../../../scenario/files/table';
import type { SiteResponseResult } from './site-response';

const LAYER_FIELDS = [
  'top',
  'modulusRatio',
  'dampingRatio',
  'peakStrain',
  'peakStress',
  'shearVelocity',
  'peakAcceleration',
] as const;

/** Four groups of columns, each led by its own abscissa: the layer, the time, the period and the frequency. */
function siteTable(result: SiteResponseResult) {
  const { layers, step, periods, frequencies, input, surface, output, timeStepping } = result;
  const columnsOf = <Field extends string>(
    field: Field,
    motions: Record<string, Record<Field, ArrayLike<Cell>> | undefined>,
  ) =>
    Object.entries(motions).flatMap(([name, motion]): Column[] =>
      motion ? [[`${name} ${field}`, motion[field]]] : [],
    );
  return fromColumns([
    ['layer', layers.map((_, m) => m + 1)],
    ...fieldsOf(layers, ...LAYER_FIELDS),
    ['time', input.acceleration.map((_, i) => i * step)],
    ...columnsOf('acceleration', { input, surface, output, timeStepping }),
    ['period', periods],
    ...columnsOf('spectrum', { input, surface, output }),
    ['frequency', frequencies],
    ...columnsOf('transfer', { surface, output }),
  ]);
}

export default {
  'site-response': analyser(async () => (await import('./site-response')).analyseSiteResponse, siteTable),
};
