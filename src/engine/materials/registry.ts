import { withDefaults, type SpecOf } from '../parameters';
import { bilinear } from './bilinear';
import { boucWen } from './bouc-wen';
import { clough } from './clough';
import { cubic, elastic } from './cubic';
import { friction } from './friction';
import { gap } from './gap';
import type { Law, LawDefinition } from './law';
import { tensionOnly } from './tension-only';

const DEFINITIONS = {
  bilinear,
  cubic,
  'bouc-wen': boucWen,
  clough,
  gap,
  'tension-only': tensionOnly,
  friction,
};

export type LawKind = keyof typeof DEFINITIONS;

export type LawSpec = SpecOf<typeof DEFINITIONS>;

export const LAWS: Record<LawKind, LawDefinition> = DEFINITIONS;

export const LAW_KINDS = Object.keys(LAWS) as LawKind[];

export const valuesOf = (spec: LawSpec) => withDefaults(LAWS[spec.kind].parameters, spec);

/** Without a law, the spring is linear. */
export const createLaw = (k: number, spec?: LawSpec): Law =>
  spec ? LAWS[spec.kind].create(k, valuesOf(spec)) : elastic(k);

/** The slope at zero stretch, which the modes and the damping use. */
export const initialStiffness = (k: number, spec?: LawSpec) =>
  (spec && LAWS[spec.kind].initialStiffness?.(k, valuesOf(spec))) ?? k;

/** The force at which a law yields or slips. */
export const strengthOf = (spec?: LawSpec) => spec && LAWS[spec.kind].strength?.(valuesOf(spec));
