/** Typed methods to start from. */
import { recordOf } from '../../../math/lists';
import { integratorFor, type Method } from '../registry';

const EQUILIBRIUM = String.raw`a1 = M \ (f(t + dt) - C*v1 - r(u1))`;

export const typed = (...lines: string[]): Method => ({ scheme: 'custom', lines: lines.join('\n') });

/** What "Write your own" opens with: explicit Newmark, which runs on nonlinear models too. */
export const FIRST_LINES = typed(
  'u1 = u + dt*v + dt^2/2*a',
  'vt = v + dt/2*a',
  String.raw`a1 = (M + dt/2*C) \ (f(t + dt) - C*vt - r(u1))`,
  'v1 = vt + dt/2*a1',
);

export const SYMPLECTIC_EULER = typed('v1 = v + dt*a', 'u1 = u + dt*v1', EQUILIBRIUM);

/** Methods that the textbooks name, and the registry does not have. */
export const KNOWN_LINES: [name: string, method: Method][] = [
  ['Symplectic Euler', SYMPLECTIC_EULER],
  [
    'Symplectic Euler, displacement first',
    typed('u1 = u + dt*v', String.raw`a1 = M \ (f(t + dt) - C*v - r(u1))`, 'v1 = v + dt*a1'),
  ],
  [
    'Heun',
    typed(
      'u2 = u + dt*v',
      'v2 = v + dt*a',
      String.raw`a2 = M \ (f(t + dt) - C*v2 - r(u2))`,
      'u1 = u + dt/2*(v + v2)',
      'v1 = v + dt/2*(a + a2)',
      EQUILIBRIUM,
    ),
  ],
  [
    'Implicit midpoint rule',
    typed(
      String.raw`am = (M + dt/2*C + dt^2/4*K) \ (f(t + dt/2) - C*v - K*(u + dt/2*v))`,
      'v1 = v + dt*am',
      'u1 = u + dt/2*(v + v1)',
      EQUILIBRIUM,
    ),
  ],
];

/**
 * The method as a typed one, if the language can state it. A parameter that follows from the others keeps its line,
 * unless it was given a value of its own.
 */
export function copyOf(method: Method): Method | undefined {
  const { scheme, values } = integratorFor(method);
  if (scheme.program) return method;
  const all = scheme.lines?.(values);
  if (!all) return undefined;
  const sets = (line: string, key: string) => line.startsWith(`${key} =`);
  const keys = scheme.parameters
    .map(({ key }) => key)
    .filter((key) => method[key] !== undefined || !all.some((line) => sets(line, key)));
  const lines = all.filter((line) => !keys.some((key) => sets(line, key)));
  return { ...typed(...lines), ...(keys.length > 0 && { parameters: recordOf(keys, (key) => values[key]) }) };
}
