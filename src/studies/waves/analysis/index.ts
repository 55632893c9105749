import { analyser } from '../../../model/analyser';
import { fieldsOf, fromColumns } from '../../../scenario/files/table';

export default {
  waves: analyser(
    async () => (await import('./waves')).analyseWaves,
    ({ position, exactStress, elementsPerWavelength, meshPhaseSpeed, courantNumbers, runs }, labels) => {
      const ofEach = (field: 'stress' | 'phaseSpeed' | 'amplitudeKept' | 'ringingByCourant') =>
        runs.map((run, i): [string, ArrayLike<number | null>] => [
          `${labels[i]}: ${field}`,
          run[field] ?? [],
        ]);
      return fromColumns([
        ['method', labels],
        ...fieldsOf(runs, 'criticalCourant', 'ringing', 'overshoot', 'frontWidth'),
        ['position', position],
        ['exactStress', exactStress],
        ...ofEach('stress'),
        ['elementsPerWavelength', elementsPerWavelength],
        ['meshPhaseSpeed', meshPhaseSpeed],
        ...ofEach('phaseSpeed'),
        ...ofEach('amplitudeKept'),
        ['courant', courantNumbers],
        ...ofEach('ringingByCourant'),
      ]);
    },
  ),
};
