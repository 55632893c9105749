/** Magnification, transmissibility and phase against the frequency ratio, with the scenario's oscillator among them. */
import { halfPowerBand, harmonicFactors } from '../../../engine/spectra/harmonic';
import { InputError } from '../../../math/errors';
import { logSpace, peakIndex } from '../../../math/linalg/vector';
import { present } from '../../../math/lists';
import { toDigits } from '../../../math/scalars';
import type { Context } from '../../../model/context';
import { dynamicsOf, type Dynamics } from '../../../model/dynamics';
import { linearisedWarnings } from '../../../model/model-checks';
import { plural } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import { COMPARED_RATIOS, harmonicExcitation, type Excitation } from '../excitation';
import type { HarmonicAnalysis } from '../study';
import { couplingWarnings, lowestModes, movesAt, observedDof, type Mode } from './modes';
import { isOneMass, operatingPoint } from './operating-point';

/** The one that is asked for, or else the lowest that vibrates. */
function chooseMode(dynamics: Dynamics, asked?: number): Mode {
  const number = Math.min(asked ?? dynamics.usualCount, dynamics.modeCount);
  const modes = lowestModes(dynamics, number);
  const mode = asked ? modes[number - 1] : (modes.find(({ omega }) => omega > 0) ?? modes[0]);
  if (mode.omega > 0) return mode;
  throw new InputError(
    `Mode ${mode.mode} is a rigid-body motion, and has no natural frequency. Support the structure, or choose a mode that vibrates.`,
    'analysis.mode',
  );
}

/** From 0 to 100 or past the operating point, and ever closer towards resonance. */
function frequencyRatios(zeta: number, operating = 1): number[] {
  const offsets = logSpace(Math.min(1e-3, zeta / 10 || 1), 0.9, 80);
  const all = [
    ...[0, 1, operating],
    ...logSpace(Math.min(0.01, operating / 10), Math.max(100, 10 * operating), 240),
    ...offsets.flatMap((offset) => [1 - offset, 1 + offset]),
  ];
  return [...new Set(all.map((r) => toDigits(r, 12)))].sort((a, b) => a - b);
}

function curveOf(ratios: number[], dampingRatio: number) {
  const points = ratios.map((r) => harmonicFactors(r, dampingRatio));
  const [magnification, transmissibility, phase] = (
    ['magnification', 'transmissibility', 'phase'] as const
  ).map((name) => points.map((point) => point?.[name] ?? null));
  return { dampingRatio, magnification, transmissibility, phase };
}

function omissions({ loads = [], ground, supportMotions = [] }: Scenario, excitation: Excitation): string[] {
  const others = loads.length - excitation.loads.length;
  const left = present(
    others > 0 && plural(others, excitation.isGround ? 'load' : 'other load'),
    ground && !excitation.isGround && 'the ground motion',
    supportMotions.length > 0 && 'the support motions',
  );
  return left.length > 0 ? [`This steady state leaves out ${left.join(' and ')}.`] : [];
}

export function analyseHarmonic(scenario: Scenario, analysis: HarmonicAnalysis, { cache }: Context) {
  const dynamics = dynamicsOf(scenario, cache);
  const { modeCount, structure } = dynamics;
  const mode = chooseMode(dynamics, analysis.mode);
  const { omega, dampingRatio, shape } = mode;
  const [watched, watchedIndex] = observedDof(scenario, dynamics);
  const index = movesAt(mode, watchedIndex) ? watchedIndex : peakIndex(shape);
  const dof = structure.dofs[index];
  const excitation = harmonicExcitation(scenario);
  const point = excitation ? operatingPoint(scenario, excitation, mode, index, cache) : null;

  const frequencyRatio = frequencyRatios(dampingRatio, point?.frequencyRatio);
  const mass = shape[index] ** -2;
  const warnings = present(
    !!point &&
      !point.magnification &&
      'This is resonance without damping: the motion grows for ever, and there is no steady state.',
    (analysis.mode ?? 0) > modeCount &&
      `The model has only ${plural(modeCount, 'mode')}, so this is mode ${modeCount}.`,
    dof !== watched && `${watched} stands still in this mode, so the amplitude is that of ${dof}.`,
    ...(excitation ? omissions(scenario, excitation) : []),
    ...couplingWarnings(dynamics, mode),
    ...linearisedWarnings(dynamics),
    ...dynamics.modeWarnings(),
  );
  return {
    warnings,
    /** With the mode scaled to 1 at `dof`. */
    oscillator: {
      mode: mode.mode,
      modeCount,
      /** Whether it is the whole model. */
      isWhole: isOneMass(structure),
      dof,
      omega,
      dampingRatio,
      mass,
      stiffness: mass * omega ** 2,
      damping: 2 * dampingRatio * omega * mass,
    },
    point,
    halfPower: halfPowerBand(dampingRatio) ?? null,
    frequencyRatio,
    curve: curveOf(frequencyRatio, dampingRatio),
    others: (analysis.dampingRatios ?? COMPARED_RATIOS).map((zeta) => curveOf(frequencyRatio, zeta)),
  };
}

export type HarmonicResult = ReturnType<typeof analyseHarmonic>;
