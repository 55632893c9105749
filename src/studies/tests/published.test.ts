/** The figures of docs/reference/verification.md, to the digits that it prints. */
import { describe, it } from 'vitest';
import { EXAMPLES } from '../../catalogue/examples';
import { cantilever, FIVE_STOREYS, FIXED, peakOf } from './fixtures/frames';
import { AVERAGE, EXACT, solve } from './fixtures/helpers';
import { expectPrinted } from './fixtures/printed';

const CENTRAL = { scheme: 'central-difference' };

const example = (id) => EXAMPLES.find((each) => each.id === id).scenario;
const dofsOf = (id, method, changes = {}) =>
  solve({ ...example(id), methods: [method], ...changes }).runs[0].dofs;
const modesOf = (model, count) => solve({ model, analysis: { kind: 'modes', count } }).modes;

describe('Bathe', () => {
  it.each([
    ['the exact solution', EXACT, ['1.1572', '2.4888']],
    ['average acceleration', AVERAGE, ['1.397', '2.313']],
    ['central difference', CENTRAL, ['1.022', '2.601']],
    ['Houbolt’s method', { scheme: 'houbolt', start: 'central-difference' }, ['1.722', '2.279']],
  ])('two DOFs after 12 steps by %s', (_, method, figures) => {
    const { m1, m2 } = dofsOf('two-masses', method, { watch: ['m1', 'm2'] });
    expectPrinted([m1.u[12], m2.u[12]], figures);
  });
});

describe('Chopra', () => {
  it.each([
    ['the exact solution', EXACT, '-1.27183'],
    ['the piecewise exact method', { scheme: 'modal' }, '-1.24323'],
    ['central difference', CENTRAL, '-1.37258'],
    ['average acceleration', AVERAGE, '-1.14420'],
  ])('half-sine pulse by %s', (_, method, figure) => {
    expectPrinted([dofsOf('half-sine', method).m.u[10]], [figure]);
  });

  it('elastoplastic oscillator', () => {
    expectPrinted([dofsOf('elastoplastic', AVERAGE).m.u[9]], ['1.56032']);
  });

  it('first period of five storeys', () => {
    expectPrinted([modesOf(FIVE_STOREYS, 1)[0].period], ['2.0007']);
  });
});

describe('Cook', () => {
  it('frequencies', () => {
    const frequencies = modesOf(example('l-frame').model, 2).map(({ frequency }) => frequency);
    expectPrinted(frequencies, ['3.308', '35.075']);
  });

  it.each([
    [1e-4, '0.00416'],
    [2e-5, '0.00405'],
  ])('peak rotation at Δt = %f', (step, figure) => {
    const { u } = dofsOf('l-frame', AVERAGE, { time: { step, duration: 0.1 } })['D.rz'];
    expectPrinted([peakOf(u)], [figure]);
  });

  it.each([
    [2, '0.00345'],
    [15, '0.00352'],
  ])('damped peak rotation with %i modes', (modes, figure) => {
    expectPrinted([peakOf(dofsOf('l-frame-damped', { scheme: 'modal', modes })['D.rz'].u)], [figure]);
  });

  it('critical steps of linear acceleration and Fox–Goodwin, in µs', () => {
    const methods = [1 / 6, 1 / 12].map((beta) => ({ ...AVERAGE, beta }));
    const { runs } = solve({ ...example('l-frame'), methods, analysis: { kind: 'critical-step' } });
    expectPrinted(
      runs.map(({ criticalStep }) => 1e6 * criticalStep),
      ['4.7', '3.3'],
    );
  });
});

describe('Frames', () => {
  it('ten bays and nine storeys', () => {
    const id = (line, floor) => `n${line}_${floor}`;
    const joints = Array.from({ length: 11 * 10 }, (_, i) => [i % 11, Math.floor(i / 11)]);
    const nodes = joints.map(([line, floor]) => ({
      id: id(line, floor),
      x: 20 * line,
      y: 10 * floor,
      fix: floor === 0 ? FIXED : [],
    }));
    const members = joints
      .filter(([, floor]) => floor > 0)
      .flatMap(([line, floor]) => {
        const column = { from: id(line, floor - 1), to: id(line, floor), section: 's' };
        return line === 0 ? [column] : [column, { ...column, from: id(line - 1, floor) }];
      });
    const sections = [{ id: 's', E: 432_000, A: 3, I: 1, density: 1 }];
    const [{ omega }] = modesOf({ kind: 'frame', nodes, members, sections, massMatrix: 'lumped' }, 1);
    expectPrinted([omega], ['0.767816']);
  });

  it.each([
    [1, ['0.30172', '0.05643']],
    [10, ['0.81061', '0.55500']],
  ])('elastica at PL²/EI = %i', (load, figures) => {
    const sections = [{ id: 's', E: 1, A: 1e8, I: 1, density: 0 }];
    const { dofs } = solve({
      model: cantilever({ x: 1, y: 0 }, { sections, member: { divisions: 20 }, geometry: 'large' }),
      loads: [{ at: 'B.y', scale: -load }],
      watch: ['B.y', 'B.x'],
      analysis: { kind: 'static-path', control: 'load', steps: 4 },
    });
    expectPrinted([-dofs['B.y'].u.at(-1), -dofs['B.x'].u.at(-1)], figures);
  });

  it('limit load of the Lee frame', () => {
    const analysis = {
      kind: 'static-path',
      control: 'arc-length',
      until: { at: 'P.y', displacement: -0.93 },
    };
    const { limitPoints } = solve({ ...example('lee-frame'), analysis });
    expectPrinted([limitPoints[0].loadFactor], ['1.8557']);
  });
});
