/**
 * Penalty contact of a node with a chain of straight segments, wherever they have moved to. The coordinates are
 * x and y of the node, and then of each corner of the chain.
 */
import { maxAbs, vectors } from '../linalg/vector';
import { addOuter, type Answer, type Behaviour } from './behaviour';

export const CONTACT_KINDS = ['general', 'rough', 'welded'] as const;

export interface ContactLaw {
  /** General contact slides against friction, rough contact sticks while closed, and a weld never lets go. */
  kind: (typeof CONTACT_KINDS)[number];
  friction: number;
  penalty: number;
  /** The penetration over which the stiffness grows from nothing to the penalty. */
  smoothing: number;
}

interface Point {
  x: number;
  y: number;
}

/**
 * The place along the chain at which the node sticks, whether it held there, the force along the chain, and whether
 * the node has gone round an end to the other side.
 */
const [ANCHOR, HOLDS, SHEAR, ROUNDED] = [0, 1, 2, 3];

/** Sets the answer's normal force and energy, and returns the normal stiffness. */
function press(depth: number, { penalty, smoothing }: ContactLaw, isBonded: boolean, answer: Answer): number {
  const onset = isBonded ? 0 : smoothing;
  if (depth < 0 && !isBonded) return (answer.resultant = answer.stored = 0);
  if (depth < onset && !isBonded) {
    answer.resultant = (penalty * depth ** 2) / (2 * onset);
    answer.stored = (answer.resultant * depth) / 3;
    // A node that only just touches has no stiffness yet, and an iteration could not start from there.
    return depth === 0 ? penalty : (penalty * depth) / onset;
  }
  answer.resultant = penalty * (depth - onset / 2);
  answer.stored = answer.resultant ** 2 / (2 * penalty) + (penalty * onset ** 2) / 24;
  return penalty;
}

/**
 * The node keeps to the side on which it is drawn, or the left if it is drawn on the chain. The corners are evenly
 * spaced, and a chain that `isEndless` goes on past them.
 */
export function contactBehaviour(
  node: Point,
  corners: Point[],
  isEndless: boolean,
  law: ContactLaw,
): Behaviour {
  const { kind, friction, penalty } = law;
  const places = Float64Array.from([node, ...corners].flatMap(({ x, y }) => [x - node.x, y - node.y]));
  const [dx, dy] = [places[4] - places[2], places[5] - places[3]];
  const spacing = Math.hypot(dx, dy);
  const [offset, start] = [dy * places[2] - dx * places[3], -dx * places[2] - dy * places[3]].map(
    (x) => x / spacing,
  );
  const touching = 1e-9 * spacing;
  const firstSide = offset < -touching ? -1 : 1;
  const last = corners.length - 2;
  // The rates of the node's distance across and along the segment, and of the segment's angle, length and ξ.
  const [across, along, turning, lengthening, sliding, at] = vectors(6, places.length);

  /** The index of the nearest segment. */
  function nearest(): number {
    let best = 0;
    for (let i = 0, least = Infinity; i <= last; i++) {
      const p = 2 + 2 * i;
      const distance = (at[p] + at[p + 2] - 2 * at[0]) ** 2 + (at[p + 1] + at[p + 3] - 2 * at[1]) ** 2;
      if (distance < least) [least, best] = [distance, i];
    }
    return best;
  }

  function spread(rate: Float64Array, p: number, x: number, y: number, weights: number[]): void {
    rate.fill(0);
    [0, p, p + 2].forEach((index, i) => {
      rate[index] = weights[i] * x;
      rate[index + 1] = weights[i] * y;
    });
  }

  function respond(q: Float64Array, remembered: Float64Array, answer: Answer): void {
    for (let i = 0; i < at.length; i++) at[i] = places[i] + q[i];
    const segment = nearest();
    const p = 2 + 2 * segment;
    const length = Math.hypot(at[p + 2] - at[p], at[p + 3] - at[p + 1]);
    const [cos, sin] = [(at[p + 2] - at[p]) / length, (at[p + 3] - at[p + 1]) / length];
    const xi = (cos * (at[0] - at[p]) + sin * (at[1] - at[p + 1])) / length;
    const distance = cos * (at[1] - at[p + 1]) - sin * (at[0] - at[p]);
    const travel = (segment + xi) * spacing - start;
    const held = remembered[HOLDS] === 1;
    const isBonded = held && kind === 'welded';
    const isPastEnd = !isEndless && !isBonded && (segment + xi < -1e-3 || segment + xi > last + 1.001);
    const isRounded = isPastEnd ? firstSide * distance < 0 : remembered[ROUNDED] === 1;
    const side = isRounded ? -firstSide : firstSide;
    answer.memory[ROUNDED] = +isRounded;
    const depth = isPastEnd ? -Math.abs(distance) - touching : -side * distance;
    const stiffness = press(depth, law, isBonded, answer);

    // Rough and welded contact hold from the state after they close, which keeps an increment's force continuous.
    const limit = kind === 'general' ? friction * answer.resultant : held ? Infinity : 0;
    const trial = penalty * (travel - remembered[ANCHOR]);
    const sticks =
      stiffness > 0 || held ? Math.abs(trial) <= limit * (1 + 1e-12) && (held || friction > 0) : false;
    const shear = sticks ? trial : Math.sign(trial) * limit;
    const holds = kind !== 'general' && (isBonded || depth > -touching);
    const kept = holds || kind === 'general' ? shear : 0;
    answer.memory[HOLDS] = +holds;
    answer.memory[ANCHOR] = travel - kept / penalty;
    answer.memory[SHEAR] = kept;
    answer.stored += kept ** 2 / (2 * penalty);
    const slip = answer.memory[ANCHOR] - remembered[ANCHOR];
    answer.lost = sticks && kept === shear ? 0 : (slip * (remembered[SHEAR] + kept)) / 2;
    answer.deformation = depth;

    const normal = -side * answer.resultant;
    spread(across, p, -sin, cos, [1, xi - 1, -xi]);
    spread(along, p, cos, sin, [1, xi - 1, -xi]);
    spread(turning, p, -sin / length, cos / length, [0, -1, 1]);
    spread(lengthening, p, cos, sin, [0, -1, 1]);
    for (let i = 0; i < at.length; i++) {
      sliding[i] = (along[i] + distance * turning[i]) / length;
      answer.force[i] = normal * across[i] + shear * along[i];
    }
    const tangent = answer.tangent.fill(0);
    addOuter(tangent, stiffness, across, across);
    addOuter(tangent, -normal, along, turning);
    addOuter(tangent, -normal * length, turning, sliding);
    addOuter(tangent, shear, across, turning);
    addOuter(tangent, -shear, lengthening, sliding);
    if (sticks) addOuter(tangent, penalty * spacing, along, sliding);
    else if (kind === 'general')
      addOuter(tangent, -side * Math.sign(trial) * friction * stiffness, along, across);
  }
  return {
    memorySize: 4,
    extent: maxAbs(places),
    isUnsymmetric: kind !== 'general' || friction > 0,
    respond,
  };
}
