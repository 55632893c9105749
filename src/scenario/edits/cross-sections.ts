import { toDigits } from '../../math/scalars';
import type { FrameSection } from '../schema/model-schema';
import type { UnitScale } from '../units';
import { evaluate } from '../../math/expression/evaluate';
import { parseExpression, replaceNames } from '../../math/expression/parse';
import { expressionAt, type Parametric } from '../parameters/expressions';
import { valueAt, type Path } from '../parameters/paths';

/** Typical values, in N/m² and kg/m³. */
const MATERIALS = {
  steel: { E: 200e9, density: 7850 },
  concrete: { E: 30e9, density: 2500 },
  timber: { E: 11e9, density: 420 },
};

export type MaterialId = keyof typeof MATERIALS;

export const MATERIAL_IDS = Object.keys(MATERIALS) as MaterialId[];

export function materialIn(id: MaterialId, { metres, newtons }: UnitScale) {
  const { E, density } = MATERIALS[id];
  const round = (value: number) => toDigits(value, 6);
  return { E: round((E * metres ** 2) / newtons), density: round((density * metres ** 4) / newtons) };
}

type Shape = NonNullable<FrameSection['shape']>;

/** In a shape's dimensions. A wall thicker than the radius makes a solid rod. */
const FORMULAS = {
  rectangle: { A: 'width*depth', I: 'width*depth^3/12' },
  tube: {
    A: 'pi/4*(diameter^2 - max(0, diameter - 2*thickness)^2)',
    I: 'pi/64*(diameter^4 - max(0, diameter - 2*thickness)^4)',
  },
};

export function withShape(shape: Shape) {
  const valueOf = (formula: string) =>
    evaluate(parseExpression(formula), ({ name }) => Number(valueAt(shape, [name])));
  const { A, I } = FORMULAS[shape.kind];
  return { shape, A: valueOf(A), I: valueOf(I) };
}

/** The shear area over A, of a thin tube and of a rectangle. A typed section is taken for a rectangle. */
export const shearCoefficient = ({ shape }: FrameSection) => (shape?.kind === 'tube' ? 1 / 2 : 5 / 6);

/** A and I of the section `at`, as expressions if any of its dimensions is one. */
export function shapeExpressions(scenario: Parametric, at: Path, shape: Shape): [Path, string?][] {
  const typed = (key: string) => expressionAt(scenario, [...at, 'shape', key]);
  const spell = (key: string) => `(${typed(key) ?? Number(valueAt(scenario, [...at, 'shape', key]))})`;
  return Object.entries(FORMULAS[shape.kind]).map(([key, formula]) => [
    [...at, key],
    Object.keys(shape).some(typed) ? replaceNames(formula, spell) : undefined,
  ]);
}

/** Concrete, 0.3 m square, or the like in other units. */
export function usualSection(id: string, scale: UnitScale): FrameSection {
  const side = toDigits(0.3 / scale.metres, 2);
  return {
    id,
    ...materialIn('concrete', scale),
    ...withShape({ kind: 'rectangle', width: side, depth: side }),
  };
}
