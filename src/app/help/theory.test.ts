/** Each number here is computed by the engine, and must stand in the text with the digits that it has there. */
import { describe, expect, it } from 'vitest';
import { analyse } from '../../catalogue/analyse';
import { EXAMPLES } from '../../catalogue/examples';
import { hht, newmark } from '../../scenario/examples/shorthand';
import { locate } from './pages';

const AVERAGE = newmark(1 / 4);
const CENTRAL = { scheme: 'central-difference' };
const TEN_STEPS = (2 * Math.PI) / 10;

const fixed = (value: number, digits: number) =>
  value
    .toFixed(digits)
    .replace(/^-(?=[0.]+$)/, '')
    .replace('-', '−');
const percent = (value: number, digits = 2) => `${fixed(100 * value, digits)} %`;

function expectText(address: string, ...phrases: string[]): void {
  const text = locate(`theory/${address}`).section.markdown.replace(/\s+/g, ' ');
  for (const phrase of phrases) expect(text).toContain(phrase);
}

const example = (id: string, change = {}) =>
  analyse({ ...EXAMPLES.find((each) => each.id === id).scenario, ...change });
const measure = (method, analysis) => analyse({ version: 1, methods: [method], analysis });
const stepAt = (method, omegaDt: number) => measure(method, { kind: 'amplification', omegaDt }).runs[0];
const limitsOf = (method, dampingRatio = 0) =>
  measure(method, { kind: 'accuracy', omegaDt: [1], dampingRatio }).runs[0];

function errorRow(name: string, method): string {
  const { periodElongation, algorithmicDamping } = stepAt(method, TEN_STEPS);
  return `| ${name} | ${percent(periodElongation)} | ${percent(algorithmicDamping)} |`;
}

const oscillator = (stiffness: number) => ({
  version: 1,
  model: { kind: 'springs', masses: [{ id: 'm', mass: 1 }], links: [{ from: 'ground', to: 'm', stiffness }] },
  initial: { displacement: { m: 1 } },
  analysis: { kind: 'response' },
});

const PAIRS = [
  [0, 0.5],
  [1 / 6, 0.5],
  [0.1, 0.7],
  [0.3025, 0.6],
];

describe('the chapters on time integration', () => {
  it('take a step by hand', () => {
    const { runs } = analyse({ ...oscillator(4), methods: [AVERAGE], time: { step: 0.5, duration: 0.5 } });
    const { u, v, a } = runs[0].dofs.m;
    const [u1, v1, a1] = [u, v, a].map((values) => values[1].toFixed(1));
    expectText('newmark#a-step-by-hand', `a_0 = ${a[0]}$`, `= ${a1}$`, `u_1 = ${u1}$`, `v_1 = ${v1}$`);
    expect(v[1] ** 2 / 2 + 2 * u[1] ** 2).toBeCloseTo(2, 12);
    const { principal, turn } = stepAt(AVERAGE, 1).roots;
    const [{ re, im }] = principal;
    expectText('amplification-matrix#its-roots', `${fixed(re, 1)} \\pm ${fixed(im, 1)} i`, fixed(turn, 3));
  });

  it.each(PAIRS)('give the matrix and the roots of β = %f, γ = %f', (beta, gamma) => {
    const Ω = 0.9;
    const D = 1 + beta * Ω ** 2;
    const η = Ω ** 2 / D;
    const { firstStep, roots } = stepAt(newmark(beta, gamma), Ω);
    const written = [D - Ω ** 2 / 2, Ω, (gamma * Ω ** 3) / 2 - Ω * D, D - gamma * Ω ** 2];
    firstStep.flat().forEach((entry, i) => expect(entry).toBeCloseTo(written[i] / D, 12));
    const [{ re, im }] = roots.principal;
    expect(2 * re).toBeCloseTo(2 - (gamma + 0.5) * η, 12);
    expect(re ** 2 + im ** 2).toBeCloseTo(1 - (gamma - 0.5) * η, 12);
  });

  it.each(PAIRS.slice(0, 3))('give the damped limit of β = %f, γ = %f', (beta, gamma) => {
    const [ζ, g, b] = [0.2, gamma - 0.5, gamma / 2 - beta];
    const written = (ζ * g + Math.sqrt(b + (ζ * g) ** 2)) / b;
    expect(limitsOf(newmark(beta, gamma), ζ).criticalOmegaDt).toBeCloseTo(written, 5);
  });

  it('give the critical steps', () => {
    const row = (name: string, beta: number) => {
      const limit = limitsOf(newmark(beta)).criticalOmegaDt;
      return `| ${name} | ${fixed(limit, 3)} | ${fixed(limit / (2 * Math.PI), 3)} |`;
    };
    const critical = (id: string) => example(id, { methods: [CENTRAL], analysis: { kind: 'critical-step' } });
    const frame = critical('l-frame');
    expectText(
      'stability#the-critical-step',
      row('0', 0),
      row('1/12', 1 / 12),
      row('1/6', 1 / 6),
      `${fixed(critical('two-masses').runs[0].criticalStep, 3)} s`,
      `${fixed(frame.modes[0].omega / (2 * Math.PI), 1)} Hz`,
      `${fixed(1e6 * frame.runs[0].criticalStep, 1)} µs`,
    );
  });

  it('give the errors of a short step', () => {
    const Ω = 0.01;
    for (const beta of [0, 1 / 12, 1 / 4])
      expect(stepAt(newmark(beta), Ω).periodElongation / Ω ** 2).toBeCloseTo((12 * beta - 1) / 24, 4);
    expect(stepAt(newmark(0.3, 0.6), Ω).algorithmicDamping / Ω).toBeCloseTo(0.1 / 2, 4);
  });

  it('give the local errors of Newmark’s formulas', () => {
    // With u₀ = 0 and v₀ = 1 the motion is sin t, so that ȧ = −1.
    const [beta, gamma, dt] = [0.3, 0.7, 1e-3];
    const [[, u], [, v]] = stepAt(newmark(beta, gamma), dt).firstStep;
    expect((u - Math.sin(dt)) / dt ** 3).toBeCloseTo(-(beta - 1 / 6), 4);
    expect((v - Math.cos(dt)) / dt ** 2).toBeCloseTo(-(gamma - 1 / 2), 4);
  });

  it('give the errors at ten and twenty steps a period', () => {
    expectText(
      'accuracy#algorithmic-damping',
      errorRow('Average acceleration', AVERAGE),
      errorRow('Linear acceleration', newmark(1 / 6)),
      errorRow('Central difference', CENTRAL),
      errorRow('Newmark, β = 0.3025, γ = 0.6', newmark(0.3025, 0.6)),
      errorRow('HHT-α, α = −0.1', hht(-0.1)),
      errorRow('Bathe', { scheme: 'bathe' }),
    );
    const lag = 1 - stepAt(AVERAGE, TEN_STEPS).roots.turn / TEN_STEPS;
    expectText('accuracy#period-elongation', `after ${fixed(0.5 / lag, 0)} periods`);
    expectText('accuracy#choosing-the-step', percent(stepAt(AVERAGE, TEN_STEPS / 2).periodElongation, 1));
  });

  it('compare three methods of the same ρ∞', () => {
    const methods = {
      'Newmark, γ = 11/18': newmark(25 / 81, 11 / 18),
      'HHT-α, α = −1/9': hht(-1 / 9),
      'Generalized-α': { scheme: 'generalized-alpha', rhoInfinity: 0.8 },
    };
    for (const [name, method] of Object.entries(methods)) {
      expect(limitsOf(method).rhoInfinity).toBe(0.8);
      expectText('dissipation#generalized-α', errorRow(name, method));
    }
  });

  it('give the growth of the overshoot', () => {
    const growth = (method, row: number) => {
      const [short, long] = [1e3, 1e4].map((Ω) => Math.abs(stepAt(method, Ω).firstStep[row][0]));
      return Math.log10(long / short);
    };
    expect(growth({ scheme: 'wilson', theta: 1.4 }, 0)).toBeCloseTo(2, 2);
    expect(growth(hht(-0.1), 0)).toBeCloseTo(0, 2);
    expect(growth(hht(-0.1), 1)).toBeCloseTo(1, 2);
  });
});

describe('the other chapters', () => {
  it('give the modes', () => {
    const modes = (id: string) => example(id, { watch: undefined, analysis: { kind: 'modes' } });
    const [first, second] = modes('two-masses').modes;
    const ratio = ({ shape }) => fixed(shape.m2 / shape.m1, 0);
    expectText(
      'modes#the-eigenproblem',
      `is ${fixed(first.omega ** 2, 0)} and ${fixed(second.omega ** 2, 0)}`,
      `${fixed(first.period, 2)} s and ${fixed(second.period, 2)} s`,
      `first shape, (1, ${ratio(first)})`,
      `second, (1, ${ratio(second)})`,
    );
    const building = modes('shear-building');
    const shares = building.modes.map(({ cumulativeMass }) =>
      percent(cumulativeMass.x / building.freeMass.x, 0),
    );
    expectText('modes#how-many-modes', `holds ${shares[0]}`, `hold ${shares[1]}`);
    const [guess, next] = example('matrix-iteration').iterates;
    expectText('modes#rayleighs-quotient', `${percent(guess.error, 1)} has become ${percent(next.error)}`);
  });

  it('give the Courant limit of consistent mass, and the exact front at a Courant number of 1', () => {
    const wave = (settings) => measure(CENTRAL, { kind: 'waves', ...settings }).runs[0];
    expectText('waves#the-courant-number', fixed(wave({ massMatrix: 'consistent' }).criticalCourant, 3));
    expect(wave({ courant: 1 }).ringing).toBeCloseTo(0, 8);
  });

  it('give the combined peaks and the correlation of close modes', () => {
    const analysis = { kind: 'spectrum-analysis', timeHistory: true };
    const { peaks, timeHistory, modes, correlation } = example('close-modes', { analysis });
    const mast = ({ dofs }) => `${fixed(dofs.mast, 2)} m`;
    expectText(
      'spectra#combining-the-modes',
      `SRSS gives ${mast(peaks.srss)}`,
      `CQC gives ${mast(peaks.cqc)}`,
      `true peak is ${mast(timeHistory)}`,
    );
    const [ζ, s] = [0.05, modes[2].omega / modes[1].omega];
    const written = (8 * ζ ** 2 * (1 + s) * s ** 1.5) / ((1 - s ** 2) ** 2 + 4 * ζ ** 2 * s * (1 + s) ** 2);
    expect(correlation[1][2]).toBeCloseTo(written, 12);
  });

  it('give the limit load, the site period and the counts of iterations', () => {
    expectText(
      'statics#load-control',
      `λ = ${fixed(example('snapping-truss').limitPoints[0].loadFactor, 3)}`,
    );
    const period = example('uniform-layer').period.smallStrain;
    expectText('ground#a-layer-of-soil', `it is ${fixed(period, 1)} s`, `every ${fixed(period / 2, 1)} s`);
    const { jacobi, amg } = example('multigrid').iterative;
    expectText(
      'solvers#conjugate-gradients',
      `needs ${jacobi.iterations} iterations`,
      `needs ${amg.iterations}.`,
    );
  });
});
