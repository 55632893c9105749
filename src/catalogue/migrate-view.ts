/** Released links, lessons and library entries hold some studies' settings in their view. They move to the scenario. */
import * as z from 'zod';
import { makeRunnable } from '../scenario/examples/runnable';
import { isEqual } from '../scenario/is-equal';
import type { Scenario } from '../scenario/schema/schema';
import { isRecord, validate } from '../scenario/schema/validation';
import { STRUCTURE, withSettings } from './screen';
import { studyById } from './studies';

/** For each study: the field of the view, the setting that it is now, and the value that it had unless it was changed. */
const MOVED: Record<string, [field: string, setting: string, usual?: unknown][]> = {
  curves: [['dampingRatio', 'dampingRatio', 0]],
  convergence: [['zeroAcceleration', 'zeroAcceleration', false]],
  overshoot: [
    ['overshootStep', 'step', 10],
    ['overshootFrom', 'from', 'displacement'],
  ],
  converter: [['rhoInfinity', 'rhoInfinity', 0.8]],
  modes: [
    ['modeCount', 'count', 6],
    ['modeRange', 'range'],
    ['eigensolver', 'solver'],
    ['normalise', 'normalise', 'mass'],
  ],
  frequency: [
    ['sweep', 'range'],
    ['sweepModes', 'modes', 1],
    ['sweepResiduals', 'residualVectors', false],
  ],
  record: [['spectrumRatios', 'ratios', [0.02, 0.05, 0.1]]],
  analysis: [
    ['spectrumModes', 'modes', 12],
    ['source', 'source', 'ground'],
    ['signed', 'signed', false],
    ['direction', 'direction', 'x'],
  ],
  path: [
    ['control', 'control', 'arc-length'],
    ['arcVariant', 'variant', 'crisfield'],
    ['pathSteps', 'steps', 50],
    ['until', 'until'],
    ['loadFactor', 'loadFactor', 1],
  ],
  relaxation: [['relaxationRatio', 'dampingRatio', 0.25]],
  element: [
    ['stretch', 'stretch', 1],
    ['shear', 'shear', 1],
    ['degrees', 'degrees', 60],
    ['increments', 'increments', 6],
    ['isCentred', 'centred', true],
  ],
};

/** Only as far as this module and the studies rely on it. The scenario and the view are checked afterwards. */
const oldView = z.looseObject({
  spectrumRatios: z.array(z.number()).optional(),
  until: z.looseObject({ at: z.string() }).optional(),
  element: z.looseObject({}).optional(),
  displaced: z
    .object({ subject: z.string().optional(), analyses: z.array(z.looseObject({ kind: z.string() })) })
    .optional(),
});

export function migrateView(given: Scenario, value: unknown): { scenario: Scenario; view: object } {
  const { element, displaced, solvers, study, ...rest } = validate(oldView, value, ['view']);
  const solversStudy = given.analysis.kind === 'solver-scaling' && 'modeCount' in rest ? 'cost' : undefined;
  const view = {
    ...(study !== undefined && { accuracy: study }),
    ...(rest.direction !== undefined && { massDirection: rest.direction }),
    solvers: (isRecord(solvers) ? solvers.study : solvers) ?? solversStudy,
    ...(isRecord(solvers) && { equations: solvers }),
    ...element,
    ...rest,
  };
  // The direction chose that of a design spectrum on a frame, and otherwise only that of the effective mass.
  const isChosen = given.model?.kind === 'frame' && !given.ground && rest.direction === 'y';
  const fields: Record<string, unknown> = { ...view, direction: isChosen ? 'y' : undefined };
  const changes = Object.entries(MOVED).flatMap(([id, moved]) => {
    const changed = moved.filter(([field, , usual]) => !isEqual(fields[field] ?? usual, usual));
    const change = Object.fromEntries(changed.map(([field, setting]) => [setting, fields[field]]));
    // A range took the place of the count.
    if (id === 'modes' && change.range) change.count = undefined;
    return changed.length > 0 ? { study: studyById(id), change } : [];
  });
  let scenario = given;
  if (displaced)
    scenario = { ...given, subject: displaced.subject ?? STRUCTURE, otherAnalyses: displaced.analyses };
  // A released page showed the view's settings, whatever analysis the scenario asked for.
  if (changes.some(({ study }) => study.kinds.includes(given.analysis.kind)))
    scenario = { ...scenario, analysis: { kind: 'response' } };
  for (const { study, change } of changes) scenario = withSettings(makeRunnable(scenario), study, change);
  return { scenario, view };
}
