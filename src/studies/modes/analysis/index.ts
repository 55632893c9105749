import { analyser } from '../../../model/analyser';
import { bucklingTable, matricesTable, modesTable, rayleighTable } from './tables';

export default {
  modes: analyser(async () => (await import('./modes')).analyseModes, modesTable),
  matrices: analyser(async () => (await import('./matrices')).analyseMatrices, matricesTable),
  rayleigh: analyser(async () => (await import('./rayleigh')).analyseRayleigh, rayleighTable),
  buckling: analyser(async () => (await import('./buckling')).analyseBuckling, bucklingTable),
};
