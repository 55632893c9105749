import { analyser } from '../../../model/analyser';
import { fromColumns, type Column } from '../../../scenario/files/table';

export default {
  sweep: analyser(
    async () => (await import('./sweep')).analyseSweep,
    ({ parameter, quantity, values, runs, staticPeak }, labels) =>
      fromColumns([
        [parameter, values],
        ...runs.map(({ peak }, i): Column => [`${labels[i]}: peak ${quantity}`, peak]),
        ...(staticPeak ? [[`static peak ${quantity}`, staticPeak] as Column] : []),
      ]),
  ),
};
