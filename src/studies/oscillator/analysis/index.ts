import { analyser } from '../../../model/analyser';
import { columnsOf, fieldsOf, fromColumns, type Column } from '../../../scenario/files/table';

/** One row of single values, beside the longer columns. */
const singles = (prefix: string, values: object | null) =>
  Object.entries(values ?? {}).map(([name, value]): Column => [`${prefix} ${name}`, [value as number]]);

export default {
  harmonic: analyser(
    async () => (await import('./harmonic')).analyseHarmonic,
    ({ frequencyRatio, curve: { magnification, transmissibility, phase }, others, point, halfPower }) =>
      fromColumns([
        ['frequencyRatio', frequencyRatio],
        ...columnsOf('oscillator', { magnification, transmissibility, phase }),
        ...others.flatMap(({ dampingRatio, ...series }) => columnsOf(`damping ${dampingRatio}:`, series)),
        ...singles('point', point),
        ...singles('halfPower', halfPower),
      ]),
  ),
  decrement: analyser(
    async () => (await import('./decrement')).analyseDecrement,
    ({ peaks, measured, time, u, dof }) =>
      fromColumns([
        ['time', time],
        [`${dof} u`, u],
        ...columnsOf('peak', Object.fromEntries(fieldsOf(peaks, 'time', 'value'))),
        ...singles('measured', measured),
      ]),
  ),
};
