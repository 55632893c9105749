/**
 * The soil domain at one frequency, relative to its rigid base, which moves as the rock under the free field does:
 *
 *   (K* − ω²M + R) u = −M ι a_base + (R + D) u_free
 *
 * R is the stiffness of the side and D u_free the free field's force on it. A side without an R is fixed: it
 * moves exactly as the free field. The footing is rigid and massless. It sways by u₀ at the level of the
 * surface, and leans towards +x by θ.
 */
import { multiplyDense, solveDense } from '../../../math/complex/dense';
import {
  bandIndex,
  bandProduct,
  factoriseBand,
  isolate,
  solveBand,
  symmetricBand,
  type SymmetricBand,
} from '../../../math/complex/symmetric';
import { complexModulus } from '../column';
import {
  complex,
  complexVector,
  entryOf,
  minus,
  scaled,
  type ComplexVector,
} from '../../../math/complex/complex';
import { elasticMatrix, lame } from '../elasticity';
import { quadMass, quadStiffness, quadStrainMatrix } from '../quad';
import { cutStiffness } from './boundaries';
import { freeField, LUMPING, type FreeField, type Row } from './free-field';
import { dofCount, elementsOf, type Element, type DomainMesh } from './mesh';
import type { Sample } from './sweep';
import { addAt, addMultiple, copyOf, inner, norm, vectorOf } from '../../../math/complex/vectors';

const SHEAR = elasticMatrix(1, 0);

/** For G = 1. The λ term is integrated at the centre only, or nearly incompressible soil would lock. */
function unitStiffness({ corners }: Element, poisson: number, area: number): Float64Array {
  const B = quadStrainMatrix(corners);
  const swelling = (j: number) => B[j] + B[8 + j];
  return quadStiffness(corners, SHEAR).map(
    (k, at) => k + lame(1, poisson) * area * swelling(at >> 3) * swelling(at & 7),
  );
}

/** The displacements of a unit u₀ and of a unit θ, and the DOFs that they govern. */
function rigidMotions(mesh: DomainMesh) {
  const { x, depths, layerOfRow, footing } = mesh;
  if (!footing) return { motions: [], dofs: [] };
  const [sway, lean] = [complexVector(dofCount(mesh)), complexVector(dofCount(mesh))];
  const dofs: number[] = [];
  for (let column = 0; column <= footing.columns; column++) {
    for (let row = 0; row <= footing.rows; row++) {
      const u = 2 * (column * layerOfRow.length + row);
      [sway.re[u], lean.re[u], lean.re[u + 1]] = [1, -depths[row], -x[column]];
      dofs.push(u, u + 1);
    }
  }
  return { motions: [sway, lean], dofs };
}

/** All that does not change from one iteration to the next. */
export function prepareDomain(mesh: DomainMesh, rows: Row[]) {
  const size = dofCount(mesh);
  const half = 2 * rows.length + 3;
  const elements = elementsOf(mesh);
  const M = new Float64Array(size * (half + 1));
  const weights = complexVector(size);
  const stiffnesses = elements.map((element) => {
    const { thickness, density, poisson } = rows[element.row];
    const area = thickness * (mesh.x[element.column + 1] - mesh.x[element.column]);
    scatter(element, half, quadMass(element.corners, density, LUMPING), 1, M);
    for (const dof of element.dofs) if (dof % 2 === 0) weights.re[dof] += (density * area) / 4;
    return unitStiffness(element, poisson, area);
  });
  return {
    mesh,
    rows,
    size,
    half,
    elements,
    stiffnesses,
    M,
    weights,
    D: cutStiffness(rows),
    footing: rigidMotions(mesh),
  };
}

export type SoilDomain = ReturnType<typeof prepareDomain>;

function scatter(
  { dofs }: Element,
  half: number,
  matrix: Float64Array,
  factor: number,
  band: Float64Array,
): void {
  for (let a = 0; a < 8; a++)
    for (let b = 0; b < 8; b++)
      if (dofs[b] >= 0 && dofs[b] <= dofs[a])
        band[bandIndex(half, dofs[a], dofs[b])] += factor * matrix[8 * a + b];
}

/** The free field at the first `size` DOFs of the mesh. */
export function spread({ displacements }: FreeField, size: number): ComplexVector {
  const u = complexVector(size);
  for (let node = 0; node < size / 2; node++) addAt(u, 2 * node, displacements[node % displacements.length]);
  return u;
}

/** Gives the displacements under a load when the held DOFs have the given values, and A times those values. */
function heldSolver(A: SymmetricBand, held: number[], given: ComplexVector[]) {
  const forces = given.map((values) => bandProduct(A, values));
  for (const dof of held) isolate(A, dof);
  factoriseBand(A);
  function solve(index: number, load = complexVector(A.size)): ComplexVector {
    const u = copyOf(load);
    addMultiple(u, complex(-1), forces[index]);
    for (const dof of held) [u.re[dof], u.im[dof]] = [given[index].re[dof], given[index].im[dof]];
    solveBand(A, u);
    return u;
  }
  return { forces, solve };
}

/**
 * A sample's first field is what the soil domain adds to the free field when the surface far away has a unit
 * acceleration. With a footing, the next two are the responses of the whole soil domain to a unit force and a unit
 * moment on it, for a unit length.
 */
export function domainSolver(domain: SoilDomain, soils: Pick<Row, 'modulus' | 'dampingRatio'>[]) {
  const { rows, size, half, elements, stiffnesses, M, weights, D, footing } = domain;
  const [K, A] = [symmetricBand(size, half), symmetricBand(size, half)];
  elements.forEach((element, e) => {
    const G = complexModulus(soils[e].modulus, soils[e].dampingRatio);
    scatter(element, half, stiffnesses[e], G.re, K.re);
    scatter(element, half, stiffnesses[e], G.im, K.im);
  });
  const n = 2 * rows.length;
  const side = Array.from({ length: n }, (_, i) => size - n + i);
  const centre = rows.map((_, r) => 2 * r + 1);

  return (omega: number, R?: ComplexVector): Sample => {
    for (let at = 0; at < M.length; at++) A.re[at] = K.re[at] - omega * omega * M[at];
    A.im.set(K.im);
    const free = freeField(rows, omega);
    const [load, fixed] = [complexVector(size), complexVector(size)];
    addMultiple(load, scaled(free.baseAcceleration, -1), weights);
    const atSide = spread(free, n);
    if (R) {
      for (let i = 0; i < n; i++)
        for (let j = 0; j <= i; j++) addAt(A, bandIndex(half, side[i], side[j]), entryOf(R, i * n + j));
      for (const force of [R, D].map((matrix) => multiplyDense(n, matrix, atSide)))
        side.forEach((dof, i) => addAt(load, dof, entryOf(force, i)));
    } else side.forEach((dof, i) => addAt(fixed, dof, entryOf(atSide, i)));

    const held = [...centre, ...footing.dofs, ...(R ? [] : side)];
    const { forces, solve } = heldSolver(A, held, [fixed, ...footing.motions]);
    const u = solve(0, load);
    const flexible = footing.motions.length > 0 ? release() : [];
    const total = norm(u);
    addMultiple(u, complex(-1), spread(free, size));
    return { fields: [u, ...flexible], sizes: [total, ...flexible.map(norm)] };

    /** Lets go of the footing, which u has held still, and returns the responses to unit forces on it. */
    function release(): ComplexVector[] {
      const shapes = [solve(1), solve(2)];
      const impedance = vectorOf([1, 2].flatMap((i) => shapes.map((shape) => inner(forces[i], shape))));
      const driving = footing.motions.map((motion, i) => minus(inner(motion, load), inner(forces[i + 1], u)));
      // Half of a force on the footing falls to this half.
      const motions = solveDense(
        2,
        impedance,
        vectorOf([driving[0], complex(1 / 2), complex(0), driving[1], complex(0), complex(1 / 2)]),
      );
      const fields = [u, complexVector(size), complexVector(size)];
      fields.forEach((field, k) =>
        shapes.forEach((shape, i) => addMultiple(field, entryOf(motions, 3 * i + k), shape)),
      );
      return fields.slice(1);
    }
  };
}

/** u₀ + θh: how far a field moves a point that is joined rigidly to the footing, at a height above its centre. */
export function motionAbove({ x, layerOfRow }: DomainMesh, field: ComplexVector, height: number) {
  return minus(entryOf(field, 0), scaled(entryOf(field, 2 * layerOfRow.length + 1), height / x[1]));
}
