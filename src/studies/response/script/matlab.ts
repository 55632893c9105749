/** The script defines no functions, as MATLAB and Octave disagree on where those must stand. */
import { SAME_TIME } from '../../../engine/loads/history';
import { printExpression, type Notation } from '../../../math/expression/print';
import { fullRows, indented, paragraphs, wrap } from './layout';
import type { LinearRun, Matrix } from './linear-run';
import { hasCorner, type LoadShape } from './load-shape';
import type { TypedStep } from './typed-step';

const list = (items: Iterable<string | number>) => wrap(items).join(' ...\n    ');
const text = (value: string) => `'${value.replaceAll("'", "''")}'`;

const column = (values: Float64Array) =>
  values.some((value) => value !== 0) ? `[${list(values)}]'` : `zeros(${values.length}, 1)`;

function matrix(name: string, A: Matrix): string {
  const size = `${A.rows}, ${A.columns}`;
  if (A.entries.length === 0) return `${name} = zeros(${size});`;
  const rows = fullRows(A);
  if (rows) return `${name} = [${rows.join('\n     ')}];`;
  const entries = list(A.entries.map(([i, j, value]) => `${i + 1}, ${j + 1}, ${value}`));
  return `entries = reshape([${entries}], 3, []);\n${name} = sparse(entries(1, :), entries(2, :), entries(3, :), ${size});`;
}

const MATLAB: Notation = {
  operators: { '*': '.*', '/': './', '^': '.^', '!=': '~=' },
  name: () => 's',
  call: (name) => name,
  truth: (comparison) => `double(${comparison})`,
};

export const MATLAB_LINES: Notation = { ...MATLAB, operators: { '!=': '~=', '@': '*', '\\': '\\' } };

/** The steps that fall within `times`, and the piece in which each falls. */
const FIND_PIECES = [
  'at = max(t * (1 - tiny), min(t * (1 + tiny), times(1)));',
  'on = at >= times(1) & at < times(end);',
  '[~, i] = histc(at, times);',
  'i = i(on);',
];

function history(shape: LoadShape, j: number, needsRates: boolean): (string | false)[] {
  if (shape.kind === 'polyline') {
    const { times, values, step } = shape;
    return [
      `values = [${list(values)}];`,
      `times = ${step ? `${step} * (0:numel(values) - 1)` : `[${list(times)}]`};`,
      ...FIND_PIECES,
      'slope = (values(i + 1) - values(i)) ./ (times(i + 1) - times(i));',
      `h(${j}, on) = values(i) + slope .* (t(on) - times(i));`,
      needsRates && `dh(${j}, on) = slope;`,
    ];
  }
  if (shape.kind === 'cubics') {
    return [
      `times = [${list(shape.times)}];`,
      ...FIND_PIECES,
      ...shape.terms.map((terms, order) => `d${order} = [${list(terms)}]; d${order} = d${order}(i);`),
      's = t(on) - times(i);',
      `h(${j}, on) = d0 + s .* (d1 + s / 2 .* (d2 + s / 3 .* d3));`,
      needsRates && `dh(${j}, on) = d1 + s .* (d2 + s / 2 .* d3); ddh(${j}, on) = d2 + s .* d3;`,
    ];
  }
  if (shape.kind === 'formula') {
    return [
      `s = max(t * (1 - tiny), dt * tiny);`,
      shape.end < Infinity && `s = s(s < ${shape.end});`,
      `h(${j}, 1:numel(s)) = ${printExpression(shape.formula, MATLAB)};`,
    ];
  }
  const from = shape.start === 0 ? '' : ` .* (t * (1 + tiny) >= ${shape.start})`;
  const size = shape.kind === 'sine' && shape.size !== 1 ? ` * ${shape.size}` : '';
  const until = size + from + (shape.end < Infinity ? ` .* (t * (1 - tiny) < ${shape.end})` : '');
  if (shape.kind === 'level') return [`h(${j}, :) = ${shape.value}${until};`];
  return [
    `omega = ${shape.omega}; phase = ${shape.phase};`,
    `h(${j}, :) = sin(omega * t + phase)${until};`,
    needsRates && `dh(${j}, :) = omega * cos(omega * t + phase)${until};`,
    needsRates && `ddh(${j}, :) = -omega^2 * h(${j}, :);`,
  ];
}

const HHT_LOOP = [
  '[L, R] = lu(full(M + (1 + alpha) * (gamma * dt * C + beta * dt^2 * K)));',
  'for k = 2:numel(t)',
  '    before = P * h(:, k - 1) - C * v - K * u;',
  '    u = u + dt * v + (0.5 - beta) * dt^2 * a;',
  '    v = v + (1 - gamma) * dt * a;',
  '    a = R \\ (L \\ ((1 + alpha) * (P * h(:, k) - C * v - K * u) - alpha * before));',
  '    u = u + beta * dt^2 * a;',
  '    v = v + gamma * dt * a;',
];

function typedLoop({ offsets, opening, step }: TypedStep): string[] {
  const given = (k: string) => [
    `time = t(${k});`,
    ...offsets.map((offset, j) => `load${j + 1} = P * H{${j + 1}}(:, ${k});  % f(time + ${offset} * dt)`),
  ];
  const ended = (lines: string[]) => lines.map((line) => `${line};`);
  return [
    ...given('1'),
    ...ended(opening),
    'for k = 2:numel(t)',
    ...indented([...given('k - 1'), ...ended(step)]),
  ];
}

/** Works `histories` out at each place in the step at which the method takes the load. */
const atOffsets = (offsets: number[], histories: (string | false)[]) => [
  'starts = t; H = {};',
  `for offset = [${list(offsets)}]`,
  ...indented(['t = starts + offset * dt;', ...histories, 'H{end + 1} = h .* (t >= 0);']),
  'end',
];

export function matlabScript(run: LinearRun, typed?: TypedStep): string {
  const { shapes, elastic, needsRates, initial } = run;
  const unbalanced = (rate: string, x: string) =>
    needsRates ? `(P * ${rate}(:, k) - K * ${x})` : `(-K * ${x})`;
  const histories = [
    `h = zeros(${shapes.length}, numel(t));`,
    needsRates && 'dh = h; ddh = h;',
    shapes.some(hasCorner) &&
      `tiny = ${SAME_TIME};  % Round-off in t must not move a step past a corner of a load.`,
    ...shapes.flatMap((shape, j) => history(shape, j + 1, needsRates)),
  ];
  return paragraphs(
    run.preface.map((line) => `% ${line}`),
    [
      ...Object.entries(run.parameters).map(([name, value]) => `${name} = ${value};`),
      `t = dt * (0:${run.steps});`,
    ],
    [
      ...wrap(run.dofs).map((line) => `% DOFs: ${line}`),
      ...Object.entries(run.matrices).map(([name, A]) => matrix(name, A)),
    ],
    [
      '% f = P h(t): each load has a column of P and a row of h.',
      matrix('P', run.patterns),
      ...(typed ? atOffsets(typed.offsets, histories) : histories),
    ],
    elastic && [
      '% The columns of E are the motions without mass or damping. They follow the others statically.',
      matrix('E', elastic),
      "G = E * ((E' * K * E) \\ E');",
    ],
    [
      '% The state at t = 0, with the acceleration from equilibrium.',
      ...(['u', 'v', 'a'] as const).map((name) => `${name} = ${column(initial[name])};`),
    ],
    [
      `watch = [${list(run.watch.map((index) => index + 1))}];`,
      `names = {${list(run.names.map(text))}};`,
      'U = zeros(numel(t), numel(watch)); V = U; A = U;',
      'U(1, :) = u(watch); V(1, :) = v(watch); A(1, :) = a(watch);',
    ],
    [
      ...(typed ? typedLoop(typed) : HHT_LOOP),
      elastic && '    u = u + G * (P * h(:, k) - K * u);',
      elastic && `    v = v + G * ${unbalanced('dh', 'v')};`,
      elastic && `    a = a + G * ${unbalanced('ddh', 'a')};`,
      '    U(k, :) = u(watch); V(k, :) = v(watch); A(k, :) = a(watch);',
      'end',
    ],
    ...run.carried.map(({ weights, series }) => [
      '% A given motion d(t) adds its share to u, v and a.',
      `share = [${list(weights)}];`,
      ...series.map((values, order) => `${'UVA'[order]} = ${'UVA'[order]} + ${column(values)} * share;`),
    ]),
    [
      'for j = 1:numel(watch)',
      "    fprintf('Peak displacement of %s: %.6g\\n', names{j}, max(abs(U(:, j))));",
      'end',
      "file = fopen('response.csv', 'w');",
      `fprintf(file, '%s\\n', ${text(run.header)});`,
      "fprintf(file, [repmat('%.17g,', 1, 3 * numel(watch)), '%.17g\\n'], [t', U, V, A]');",
      'fclose(file);',
      "disp('Every step is in response.csv.');",
    ],
  );
}
