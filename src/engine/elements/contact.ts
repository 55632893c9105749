/** Penalty contact of a node with a line, wherever that has moved to. */
import type { Point } from '../../math/polygon';
import { addOuter, type ElementResponse, type Behaviour } from './behaviour';
import { createCurve } from './contact-curve';
import { contactAverager, type Touch } from './contact-mean';

export const CONTACT_KINDS = ['general', 'rough', 'welded'] as const;

export interface ContactLaw {
  /** General contact slides against friction, rough contact sticks while closed, and a weld never lets go. */
  kind: (typeof CONTACT_KINDS)[number];
  friction: number;
  penalty: number;
  /** The penetration over which the stiffness grows from nothing to the penalty. */
  smoothing: number;
}

/**
 * The place along the line at which the node sticks, whether it held there, the force along the line, and whether
 * the node has gone round an end to the other side.
 */
const [ANCHOR, HOLDS, SHEAR, ROUNDED] = [0, 1, 2, 3];

/** Within this share of a member's length, a node that arrives from a neighbouring surface has not gone round it. */
const CLEARANCE = 0.01;

/** Sets the response's normal force and energy, and returns the normal stiffness. */
function press(
  depth: number,
  { penalty, smoothing }: ContactLaw,
  isBonded: boolean,
  response: ElementResponse,
): number {
  const onset = isBonded ? 0 : smoothing;
  if (depth < 0 && !isBonded) return (response.resultant = response.stored = 0);
  if (depth < onset && !isBonded) {
    response.resultant = (penalty * depth ** 2) / (2 * onset);
    response.stored = (response.resultant * depth) / 3;
    // A node that only just touches has no stiffness yet, and an iteration could not start from there.
    return depth === 0 ? penalty : (penalty * depth) / onset;
  }
  response.resultant = penalty * (depth - onset / 2);
  response.stored = response.resultant ** 2 / (2 * penalty) + (penalty * onset ** 2) / 24;
  return penalty;
}

/** A rigid line goes on past its two corners. A bar is straight between its corners, and a beam bends. */
export type Touched = 'line' | 'bar' | 'beam';

/** The node keeps to the side on which it is drawn, or the left if it is drawn on the line. */
export function contactBehaviour(
  node: Point,
  corners: Point[],
  touched: Touched,
  law: ContactLaw,
): Behaviour {
  const { kind, friction, penalty } = law;
  const curve = createCurve(node, corners, touched === 'beam');
  const { spacing, segments, across, along, turning, sliding, slopeAcross, slopeAlong } = curve;
  const touching = 1e-9 * spacing;
  const firstSide = curve.offset < -touching ? -1 : 1;
  const touch: Touch = { side: 0, stiffness: 0, pressed: 0, shear: 0 };

  function respond(q: Float64Array, committed: Float64Array, response: ElementResponse): void {
    curve.follow(q);
    const { t, distance } = curve;
    const travel = t * spacing - curve.start;
    const held = committed[HOLDS] === 1;
    const isBonded = held && kind === 'welded';
    const isPastEnd = touched !== 'line' && !isBonded && (t < -1e-3 || t > segments + 1e-3);
    const isRounded = isPastEnd
      ? firstSide * distance < -CLEARANCE * spacing * segments
      : committed[ROUNDED] === 1;
    const side = isRounded ? -firstSide : firstSide;
    response.trialState[ROUNDED] = +isRounded;
    const depth = isPastEnd ? -Math.abs(distance) - touching : -side * distance;
    const stiffness = press(depth, law, isBonded, response);

    // Rough and welded contact hold from the state after they close, which keeps an increment's force continuous.
    const limit = kind === 'general' ? friction * response.resultant : held ? Infinity : 0;
    const trial = penalty * (travel - committed[ANCHOR]);
    const sticks =
      stiffness > 0 || held ? Math.abs(trial) <= limit * (1 + 1e-12) && (held || friction > 0) : false;
    const shear = sticks ? trial : Math.sign(trial) * limit;
    const holds = kind !== 'general' && (isBonded || depth > -touching);
    const kept = holds || kind === 'general' ? shear : 0;
    response.trialState[HOLDS] = +holds;
    response.trialState[ANCHOR] = travel - kept / penalty;
    response.trialState[SHEAR] = kept;
    touch.side = isPastEnd ? 0 : side;
    touch.stiffness = stiffness;
    touch.pressed = response.stored;
    touch.shear = shear;
    response.stored += kept ** 2 / (2 * penalty);
    const slip = response.trialState[ANCHOR] - committed[ANCHOR];
    response.dissipated = sticks && kept === shear ? 0 : (slip * (committed[SHEAR] + kept)) / 2;
    response.deformation = depth;

    const force = response.force.fill(0);
    const tangent = response.tangent.fill(0);
    if (stiffness === 0 && shear === 0 && !sticks) return;
    curve.differentiate();
    const normal = -side * response.resultant;
    for (let i = 0; i < q.length; i++) force[i] = normal * across[i] + shear * along[i];
    addOuter(tangent, stiffness, across, across);
    addOuter(tangent, -normal, along, turning);
    addOuter(tangent, -normal, slopeAcross, sliding);
    addOuter(tangent, shear, across, turning);
    addOuter(tangent, -shear, slopeAlong, sliding);
    curve.addTurnStiffness(tangent, normal, shear);
    if (sticks) addOuter(tangent, penalty * spacing, along, sliding);
    else if (kind === 'general')
      addOuter(tangent, -side * Math.sign(trial) * friction * stiffness, along, across);
  }
  return {
    stateSize: 4,
    hasLoop: true,
    // Just below the limit of friction, the node sticks.
    unload: (state) => void (state[ANCHOR] += (1e-3 * state[SHEAR]) / penalty),
    extent: curve.extent,
    isUnsymmetric: kind !== 'general' || friction > 0,
    respond,
    averager: () => contactAverager(curve, touch),
  };
}
