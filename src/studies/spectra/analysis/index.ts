import { present } from '../../../math/lists';
import { analyser } from '../../../model/analyser';
import { columnsOf, fromColumns, type Column } from '../../../scenario/files/table';
import { ORDINATES, PERIODS } from '../periods';

export default {
  'frequency-response': analyser(
    async () => (await import('./frequency-response')).analyseFrequencyResponse,
    ({ frequencies, dofs, quantities }) =>
      fromColumns([
        ['frequency', frequencies],
        ...Object.entries({ ...dofs, ...quantities }).flatMap(([dof, series]) => columnsOf(dof, series)),
      ]),
  ),
  'record-spectrum': analyser(
    async () => (await import('./record-spectrum')).analyseRecordSpectrum,
    (result, _, { periods = PERIODS, ductility }) =>
      fromColumns([
        ['period', periods],
        ...[result, ...(result.more ?? [])].flatMap(({ dampingRatio, yieldStrength, ...spectrum }) => [
          ...ORDINATES.map((name): Column => [`damping ${dampingRatio}: ${name}`, spectrum[name]]),
          ...present<Column>(
            yieldStrength && [
              `damping ${dampingRatio}: yieldStrength for ductility ${ductility}`,
              yieldStrength,
            ],
          ),
        ]),
      ]),
  ),
  'spectrum-analysis': analyser(
    async () => (await import('./spectrum-analysis')).analyseSpectrum,
    ({ peaks, timeHistory, modes }) => {
      const byMode = Object.fromEntries(modes.map(({ mode, peaks }) => [`mode ${mode}`, peaks]));
      const named = { ...peaks, ...(timeHistory && { timeHistory }), ...byMode };
      const columns = Object.values(named);
      const rows = (['dofs', 'drifts', 'memberForces', 'quantities'] as const).flatMap((group) =>
        Object.keys(peaks.abs[group]).map((name) => [
          group,
          name,
          ...columns.map((each) => each[group][name]),
        ]),
      );
      return {
        header: ['group', 'quantity', ...Object.keys(named)],
        rows: [['baseShear', '', ...columns.map(({ baseShear }) => baseShear)], ...rows],
      };
    },
  ),
};
