import { analyser } from '../../../model/analyser';
import { columnsOf, fieldsOf, fromColumns, type Table } from '../../../scenario/files/table';
import { methodLabels } from '../../../scenario/method-labels';
import { methodsWith, OMEGA_DT } from '../test-problems';
import type { AccuracyResult } from './accuracy';
import type { ReleaseResult } from './release';
import type { StabilityMapResult } from './stability-map';
import { maxBy } from '../../../math/lists';

const curvesTable = ({ runs }: AccuracyResult, labels: string[], omegaDt = OMEGA_DT) =>
  fromColumns([
    ['omegaDt', omegaDt],
    ...runs.flatMap(({ spectralRadius, periodElongation, algorithmicDamping }, i) =>
      columnsOf(`${labels[i]}:`, { spectralRadius, periodElongation, algorithmicDamping }),
    ),
  ]);

const releaseTable = ({ methods, runs }: ReleaseResult) =>
  fromColumns([
    ['time', maxBy(runs, ({ time }) => time.length).time],
    ...runs.flatMap(({ dofs }, i) => columnsOf(`${methodLabels(methods)[i]}:`, dofs.m)),
  ]);

const mapTable = ({ map, curve }: StabilityMapResult): Table =>
  map
    ? {
        header: [map.measure, 'outline', map.horizontal.key, map.vertical.key],
        rows: map.regions.flatMap(({ level, outlines }) =>
          outlines.flatMap((outline, i) => outline.map((point) => [level ?? 'none', i + 1, ...point])),
        ),
      }
    : fromColumns(Object.entries(curve));

export default {
  accuracy: analyser(
    async () => (await import('./accuracy')).analyseAccuracy,
    (result, labels, { omegaDt }) => curvesTable(result, labels, omegaDt),
  ),
  amplification: analyser(
    async () => (await import('./accuracy')).analyseAmplification,
    ({ runs }, labels) => ({
      header: ['method', 'root', 'real part', 'imaginary part'],
      rows: runs.flatMap(({ roots }, i) =>
        (['principal', 'spurious'] as const).flatMap((kind) =>
          roots[kind].map(({ re, im }) => [labels[i], kind, re, im]),
        ),
      ),
    }),
  ),
  'stability-map': analyser(async () => (await import('./stability-map')).analyseStabilityMap, mapTable),
  'critical-step': analyser(
    async () => (await import('./critical-step')).analyseCriticalStep,
    ({ runs }, labels) =>
      fromColumns([['method', labels], ...fieldsOf(runs, 'criticalOmegaDt', 'criticalStep', 'boundStep')]),
  ),
  convergence: analyser(
    async () => (await import('./convergence')).analyseConvergence,
    ({ steps, runs }, labels) =>
      fromColumns([
        ['step', steps],
        ...runs.flatMap(({ steps: step, error, work }, i) =>
          columnsOf(`${labels[i]}:`, { ...(step && { step }), error, work }),
        ),
      ]),
  ),
  overshoot: analyser(async () => (await import('./release')).analyseOvershoot, releaseTable),
  decay: analyser(async () => (await import('./release')).analyseDecay, releaseTable),
  converter: analyser(
    async () => (await import('./accuracy')).analyseConverter,
    (result, _, { rhoInfinity }) => curvesTable(result, methodLabels(methodsWith(rhoInfinity))),
  ),
};
