/** What a type of member must say about itself. */
import type { Strain } from '../elements/corotational';
import type { MassMatrix } from '../elements/matrices';
import type { LawSpec } from '../materials/registry';
import type { Element } from '../structure/assembly';
import type { End, Section, Station } from '../structure/frame';
import type { Numbering } from '../structure/numbering';

export interface MemberProperties {
  section: Section;
  divisions: number;
  /** The ends that turn freely of their node. */
  hinges: readonly End[];
  /** The ends that a rotational spring with a law joins to their node. */
  plasticHinges?: { at: readonly End[]; law: LawSpec; stiffness?: number };
  law?: LawSpec;
  strain?: Strain;
  /** `axial` does not stretch, and `full` does not deform at all. */
  rigid?: Rigidity;
  /** Beyond the section's own. */
  massPerLength?: number;
}

export const RIGIDITIES = ['axial', 'full'] as const;

export type Rigidity = (typeof RIGIDITIES)[number];

/** Weights on the coordinates of one element. */
export type ElementTerm = readonly [element: number, weights: readonly number[]];

/** How a point of a member moves: along it, to its left, and by turning. */
export type PointShape = Record<'along' | 'across' | 'turn', ElementTerm>;

export interface MeshedMember {
  stations: Station[];
  elements: Element[];
  /** They join its ends to the nodes. */
  springs?: Element[];
  /** At the fraction s of one of its divisions. It counts the elements from the member's first. */
  shapeAt: (division: number, s: number) => PointShape;
  /** Per length: its mass, and the rotary inertia of its cross-sections where that counts. */
  inertia: [mass: number, rotary: number];
}

interface Meshing {
  /** The DOFs inside the member are named after it. */
  name: string;
  start: Station;
  end: Station;
  numbering: Numbering;
  massMatrix: MassMatrix;
  isLarge: boolean;
}

export interface MemberType {
  /** One that bends carries moments, turns its nodes and may have hinges. Any other may follow a law instead. */
  bends: boolean;
  /** The DOFs of a point between two of its elements. */
  innerFreedoms: readonly string[];
  /** Whether it must be one element under large displacements. */
  isWholeWhenLarge: boolean;
  /** The editor's tool: `icon` is an SVG path in a square of 24, and `start` goes into each new member. */
  tool: { name: string; key: string; icon: string; hint: string; start?: { divisions: number } };
  /** Why it cannot have these properties, in words that follow the member's name. */
  fault(
    member: MemberProperties,
    isLarge: boolean,
  ): { reason: string; field?: keyof MemberProperties } | undefined;
  /** Stations and elements run from `start` to `end`. */
  mesh(member: MemberProperties, meshing: Meshing): MeshedMember;
}
