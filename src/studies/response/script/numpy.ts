import { SAME_TIME } from '../../../engine/loads/history';
import { printExpression, type Notation } from '../../../math/expression/print';
import { fullRows, indented, paragraphs, wrap } from './layout';
import type { LinearRun, Matrix } from './linear-run';
import { hasCorner, type LoadShape } from './load-shape';
import type { TypedStep } from './typed-step';

function list(items: Iterable<string | number>): string {
  const lines = wrap(items);
  return lines.length === 1 ? `[${lines[0]}]` : `[\n    ${lines.join('\n    ')}\n]`;
}

const vector = (values: Float64Array | number[]) =>
  values.some((value) => value !== 0) ? `np.array(${list(values)}, float)` : `np.zeros(${values.length})`;

function matrix(name: string, A: Matrix): string {
  const zeros = `${name} = np.zeros((${A.rows}, ${A.columns}))`;
  if (A.entries.length === 0) return zeros;
  const rows = fullRows(A);
  if (rows) return `${name} = np.array([\n${rows.map((row) => `    [${row}],\n`).join('')}], float)`;
  const entries = list(A.entries.map((entry) => `(${entry.join(', ')})`));
  return `${zeros}\nfor i, j, value in ${entries}:\n    ${name}[i, j] = value`;
}

const NUMPY: Notation = {
  operators: { '^': '**' },
  name: () => 's',
  call: (name) => `np.${name === 'min' || name === 'max' ? `${name}imum` : name}`,
  truth: (comparison) => `np.float64(${comparison})`,
};

export const NUMPY_LINES: Notation = {
  ...NUMPY,
  operators: { ...NUMPY.operators, '@': '@' },
  call: (name) => (name === '\\' ? 'np.linalg.solve' : NUMPY.call(name)),
};

/** The steps that fall within `times`, and the piece in which each falls. */
const FIND_PIECES = [
  'at = np.maximum(t * (1 - tiny), np.minimum(t * (1 + tiny), times[0]))',
  'on = (at >= times[0]) & (at < times[-1])',
  'i = np.searchsorted(times, at[on], side="right") - 1',
];

function history(shape: LoadShape, j: number, needsRates: boolean): (string | false)[] {
  if (shape.kind === 'polyline') {
    const { times, values, step } = shape;
    return [
      `values = ${vector(values)}`,
      `times = ${step ? `${step} * np.arange(len(values))` : vector(times)}`,
      ...FIND_PIECES,
      'slope = (values[i + 1] - values[i]) / (times[i + 1] - times[i])',
      `h[${j}, on] = values[i] + slope * (t[on] - times[i])`,
      needsRates && `dh[${j}, on] = slope`,
    ];
  }
  if (shape.kind === 'cubics') {
    return [
      `times = ${vector(shape.times)}`,
      ...FIND_PIECES,
      ...shape.terms.map((terms, order) => `d${order} = ${vector(terms)}[i]`),
      's = t[on] - times[i]',
      `h[${j}, on] = d0 + s * (d1 + s / 2 * (d2 + s / 3 * d3))`,
      needsRates && `dh[${j}, on], ddh[${j}, on] = d1 + s * (d2 + s / 2 * d3), d2 + s * d3`,
    ];
  }
  if (shape.kind === 'formula') {
    return [
      `s = np.maximum(t * (1 - tiny), dt * tiny)`,
      shape.end < Infinity && `s = s[s < ${shape.end}]`,
      `h[${j}, :len(s)] = ${printExpression(shape.formula, NUMPY)}`,
    ];
  }
  const from = shape.start === 0 ? '' : ` * (t * (1 + tiny) >= ${shape.start})`;
  const size = shape.kind === 'sine' && shape.size !== 1 ? ` * ${shape.size}` : '';
  const until = size + from + (shape.end < Infinity ? ` * (t * (1 - tiny) < ${shape.end})` : '');
  if (shape.kind === 'level') return [`h[${j}] = ${shape.value}${until}`];
  return [
    `omega, phase = ${shape.omega}, ${shape.phase}`,
    `h[${j}] = np.sin(omega * t + phase)${until}`,
    needsRates && `dh[${j}] = omega * np.cos(omega * t + phase)${until}`,
    needsRates && `ddh[${j}] = -omega**2 * h[${j}]`,
  ];
}

const HHT_LOOP = [
  'inverse = np.linalg.inv(M + (1 + alpha) * (gamma * dt * C + beta * dt**2 * K))',
  'for k in range(1, len(t)):',
  '    before = P @ h[:, k - 1] - C @ v - K @ u',
  '    u = u + dt * v + (0.5 - beta) * dt**2 * a',
  '    v = v + (1 - gamma) * dt * a',
  '    a = inverse @ ((1 + alpha) * (P @ h[:, k] - C @ v - K @ u) - alpha * before)',
  '    u = u + beta * dt**2 * a',
  '    v = v + gamma * dt * a',
];

function typedLoop({ offsets, opening, step }: TypedStep): string[] {
  const given = (k: string) => [
    `time = t[${k}]`,
    ...offsets.map((offset, j) => `load${j + 1} = P @ H[${j}][:, ${k}]  # f(time + ${offset} * dt)`),
  ];
  return [...given('0'), ...opening, 'for k in range(1, len(t)):', ...indented([...given('k - 1'), ...step])];
}

/** Works `histories` out at each place in the step at which the method takes the load. */
const atOffsets = (offsets: number[], histories: (string | false)[]) => [
  'starts, H = t, []',
  `for offset in ${list(offsets)}:`,
  ...indented(['t = starts + offset * dt', ...histories, 'H.append(h * (t >= 0))']),
];

export function numpyScript(run: LinearRun, typed?: TypedStep): string {
  const { shapes, elastic, needsRates, initial } = run;
  const unbalanced = (rate: string, x: string) =>
    needsRates ? `(P @ ${rate}[:, k] - K @ ${x})` : `(-K @ ${x})`;
  const histories = [
    `h = np.zeros((${shapes.length}, len(t)))`,
    needsRates && 'dh, ddh = np.zeros_like(h), np.zeros_like(h)',
    shapes.some(hasCorner) &&
      `tiny = ${SAME_TIME}  # Round-off in t must not move a step past a corner of a load.`,
    ...shapes.flatMap((shape, j) => history(shape, j, needsRates)),
  ];
  return paragraphs(
    run.preface.map((line) => `# ${line}`),
    ['import numpy as np'],
    [
      ...Object.entries(run.parameters).map(([name, value]) => `${name} = ${value}`),
      `t = dt * np.arange(${run.steps} + 1)`,
    ],
    [
      ...wrap(run.dofs).map((line) => `# DOFs: ${line}`),
      ...Object.entries(run.matrices).map(([name, A]) => matrix(name, A)),
    ],
    [
      '# f = P h(t): each load has a column of P and a row of h.',
      matrix('P', run.patterns),
      ...(typed ? atOffsets(typed.offsets, histories) : histories),
    ],
    elastic && [
      '# The columns of E are the motions without mass or damping. They follow the others statically.',
      matrix('E', elastic),
      'G = E @ np.linalg.solve(E.T @ K @ E, E.T)',
    ],
    [
      '# The state at t = 0, with the acceleration from equilibrium.',
      ...(['u', 'v', 'a'] as const).map((name) => `${name} = ${vector(initial[name])}`),
    ],
    [
      `watch = ${list(run.watch)}`,
      `names = ${list(run.names.map((name) => JSON.stringify(name)))}`,
      'U, V, A = np.zeros((3, len(t), len(watch)))',
      'U[0], V[0], A[0] = u[watch], v[watch], a[watch]',
    ],
    [
      ...(typed ? typedLoop(typed) : HHT_LOOP),
      elastic && '    u = u + G @ (P @ h[:, k] - K @ u)',
      elastic && `    v = v + G @ ${unbalanced('dh', 'v')}`,
      elastic && `    a = a + G @ ${unbalanced('ddh', 'a')}`,
      '    U[k], V[k], A[k] = u[watch], v[watch], a[watch]',
    ],
    ...run.carried.map(({ weights, series }) => [
      '# A given motion d(t) adds its share to u, v and a.',
      `share = ${vector(weights)}`,
      ...series.map((values, order) => `${'UVA'[order]} += np.outer(${vector(values)}, share)`),
    ]),
    [
      'for name, peak in zip(names, abs(U).max(axis=0)):',
      '    print(f"Peak displacement of {name}: {peak:.6g}")',
      `header = ${JSON.stringify(run.header)}`,
      'table = np.column_stack([t, U, V, A])',
      'np.savetxt("response.csv", table, "%.17g", ",", header=header, comments="", encoding="utf-8")',
      'print("Every step is in response.csv.")',
    ],
  );
}
