/** The forces that the drawing of a path shows: the reactions, and a force diagram if one is asked for. */
import { maxAbs } from '../../../math/linalg/vector';
import { sectionNames, sectionsOf } from '../../../model/quantities/diagram-sections';
import { supportsOf, type SectionForce } from '../../../scenario/quantities';
import type { Statics } from './static-problem';

/** Sections times states. */
const READING_BUDGET = 1e6;

/** Of EA/L times the largest displacement. Less is round-off, as in a determinate structure that only settles. */
const ROUND_OFF = 1e-13;

export function drawnForces({ model, drawn, placed }: Statics, steps: number, force?: SectionForce) {
  const supports = supportsOf(model);
  const isFrame = model.kind === 'frame';
  const sections =
    isFrame && force ? sectionsOf(model, drawn, placed, force, READING_BUDGET / steps) : undefined;
  const cuts = isFrame && sections ? sectionNames(model, sections) : [];
  const { members = [] } = drawn;
  const stiffness = maxAbs(members.map(({ EA, length, divisions }) => (EA * divisions) / length));
  const longest = maxAbs(members.map(({ length }) => length));

  /** `series` holds the values of `names` along the path. */
  function along(series: Record<string, Float64Array>, poses: Float64Array[]) {
    const noise = poses.map((u) => ROUND_OFF * stiffness * maxAbs(u));
    const valueOf = (name: string, step: number, isMoment: boolean) =>
      Math.abs(series[name][step]) > noise[step] * (isMoment ? longest : 1) ? series[name][step] : 0;
    const states = poses.map((_, step) =>
      Float64Array.from(cuts, (name) => valueOf(name, step, force === 'M')),
    );
    return {
      reactions: supports.map(({ name, owner, direction }) => ({
        owner,
        direction,
        values: Float64Array.from(poses, (_, step) => valueOf(name, step, direction === 'rz')),
      })),
      diagram: sections && { ...sections, states, peak: maxAbs(states.map(maxAbs)) },
    };
  }
  return { names: [...supports.map(({ name }) => name), ...cuts], along };
}

export type DrawnForces = ReturnType<ReturnType<typeof drawnForces>['along']>;
