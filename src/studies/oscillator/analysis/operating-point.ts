/** The steady state of one mode under the scenario's harmonic loads or ground motion. */
import type { History } from '../../../engine/loads/history';
import { harmonicFactors } from '../../../engine/spectra/harmonic';
import { complex, magnitude, plus, scaled } from '../../../math/complex/complex';
import { dot } from '../../../math/linalg/vector';
import type { Cache } from '../../../model/context';
import { problemOf } from '../../../model/problem';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Excitation } from '../excitation';
import type { Mode } from './modes';
import type { Structure } from '../../../engine/structure/assembly';

/** A sine h(t) is re · sin ωt + im · cos ωt. */
const phasorOf = ({ omega, values, rates }: History) => complex(rates[0] / omega, values[0]);

/** Whether the model is one DOF with which all its mass moves alike, as that of a turning bar does not. */
export const isOneMass = ({ M, inertia }: Structure) =>
  M.size === 1 && [inertia.x, inertia.y].some(([L]) => Math.abs(L - M.values[0]) <= 1e-9 * M.values[0]);

export function operatingPoint(
  scenario: Scenario,
  excitation: Excitation,
  mode: Mode,
  dof: number,
  cache: Cache,
) {
  const { posed, dynamics } = problemOf(
    {
      ...scenario,
      loads: scenario.loads?.filter((_, i) => excitation.loads.includes(i)),
      ground: excitation.isGround ? scenario.ground : undefined,
      supportMotions: undefined,
      initial: undefined,
    },
    cache,
  );
  const omega = 2 * Math.PI * excitation.frequency;
  const frequencyRatio = omega / mode.omega;
  const factors = harmonicFactors(frequencyRatio, mode.dampingRatio);
  const { ground } = posed;
  const { inertia } = dynamics.structure;
  const [x, y] = [inertia.x, inertia.y].map((forces) => Math.abs(dot(mode.shape, forces)));
  const direction = ground?.direction ?? (y > x ? 'y' : 'x');
  const participation = { x, y }[direction];
  const shaking = ground && Math.abs(ground.size) * magnitude(phasorOf(ground.history));
  const phasors = posed.loads.map(({ pattern, history }) =>
    scaled(phasorOf(history), dot(mode.shape, pattern)),
  );
  const modalForce =
    shaking === undefined ? magnitude(phasors.reduce(plus, complex(0))) : shaking * participation;
  // For a single mass, this is the force itself.
  const force = modalForce * participation;
  const staticDisplacement = (Math.abs(mode.shape[dof]) * modalForce) / mode.omega ** 2;
  return {
    frequencyRatio,
    omega,
    direction,
    staticDisplacement,
    ...(shaking !== undefined && { groundDisplacement: shaking / omega ** 2 }),
    ...factors,
    ...(factors && {
      amplitude: factors.magnification * staticDisplacement,
      transmittedForce: factors.transmissibility * force,
    }),
    ...(factors &&
      shaking !== undefined &&
      isOneMass(dynamics.structure) && {
        totalDisplacement: (factors.transmissibility * shaking) / omega ** 2,
        totalAcceleration: factors.transmissibility * shaking,
      }),
  };
}
