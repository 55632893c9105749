/** The DOF at which a shape is scaled to 1. */
import type { Structure } from '../../../engine/structure/assembly';
import { maxAbs, peakIndex } from '../../../math/linalg/vector';
import { isRotation } from '../../../scenario/dofs';
import type { Model } from '../../../scenario/schema/model-schema';

/** A DOF that moves by this share of the largest motion stands still, but for round-off. */
const STILL = 1e-8;

/** Returns the test of whether a DOF is a node of this shape. */
export function nodeTest({ arms }: Structure, shape: Float64Array): (dof: number) => boolean {
  const least = STILL * maxAbs(shape.map((value, i) => value * arms[i]));
  return (dof) => Math.abs(shape[dof] * arms[dof]) <= least;
}

/** Returns the function that finds a shape's largest translation, or its largest rotation if nothing translates. */
export function leadingDof(model: Model, structure: Structure): (shape: Float64Array) => number {
  const translates = structure.dofs.map((dof) => !isRotation(model, dof));
  return (shape) => {
    const translations = shape.map((value, i) => (translates[i] ? value : 0));
    // Of equal entries the first leads, whatever round-off does to them.
    const least = (1 - STILL) * maxAbs(translations);
    const first = translations.findIndex((value) => Math.abs(value) >= least);
    return least > 0 && !nodeTest(structure, shape)(first) ? first : peakIndex(shape);
  };
}

export const scaledAt = (shape: Float64Array, dof: number) => shape.map((value) => value / shape[dof]);

/** With exact zeros at its nodes. */
export function withExactNodes(structure: Structure, shape: Float64Array): Float64Array {
  const isNode = nodeTest(structure, shape);
  return shape.map((value, i) => (isNode(i) ? 0 : value));
}
