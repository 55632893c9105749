/** From a scenario's model to an assembled structure, checking that its parts fit together. */
import { InputError } from '../math/errors';
import { isPositiveSemiDefinite } from '../math/solvers/solver';
import { fromDense } from '../math/linalg/sparse';
import { sumOf } from '../math/lists';
import { LAWS } from '../engine/materials/registry';
import { memberTypeOf } from '../engine/members/registry';
import { alongX, assemble, type Structure } from '../engine/structure/assembly';
import type { FrameMesh } from '../engine/structure/frame';
import { assembleFrame } from '../engine/structure/frame-assembly';
import { assembleNetwork } from '../engine/structure/network';
import { turningNodes } from '../scenario/dofs';
import { LIMITS } from '../scenario/schema/limits';
import { GROUND, isLarge, plasticEnds, pointsOf } from '../scenario/model';
import type { FrameModel, Link, MatricesModel, Model, SpringsModel } from '../scenario/schema/model-schema';
import { formatEditable, plural } from '../scenario/numbers';
import { quote } from '../scenario/schema/validation';
import { resolveContacts } from './contacts';

export type ModelStructure = Structure & { mesh?: FrameMesh };

/** Checks that the ids differ, and returns the function that finds one. */
function indexById(items: readonly { id: string }[], noun: string, listField: string) {
  const indices = new Map<string, number>();
  items.forEach(({ id }, i) => {
    if (indices.has(id))
      throw new InputError(`The name ${quote(id)} is used twice.`, `${listField}[${i}].id`);
    indices.set(id, i);
  });
  return (id: string, field: string): number => {
    const index = indices.get(id);
    if (index === undefined) throw new InputError(`There is no ${noun} ${quote(id)}.`, field);
    return index;
  };
}

function checkSize(dofs: number): void {
  if (dofs <= LIMITS.dofs) return;
  const message = `The model has about ${plural(dofs, 'DOF')}; the limit is ${plural(LIMITS.dofs, 'DOF')}.`;
  throw new InputError(message, 'model');
}

function resolveLink(
  { from, to, stiffness = 0, damping = 0, rayleigh, law }: Link,
  field: string,
  find: ReturnType<typeof indexById>,
) {
  if (from === to) throw new InputError(`This link joins ${quote(from)} to itself.`, field);
  if (law && !LAWS[law.kind].worksWithoutStiffness && stiffness === 0)
    throw new InputError(
      `The link from ${quote(from)} to ${quote(to)} has a law, which needs a stiffness above 0.`,
      `${field}.stiffness`,
    );
  const end = (id: string, name: string) => (id === GROUND ? null : find(id, `${field}.${name}`));
  return { from: end(from, 'from'), to: end(to, 'to'), stiffness, damping, rayleigh, law };
}

function buildSprings({ masses, links }: SpringsModel): Structure {
  checkSize(masses.length);
  const reserved = masses.findIndex(({ id }) => id === GROUND);
  if (reserved >= 0) {
    throw new InputError(
      `"${GROUND}" is the support; name the mass otherwise.`,
      `model.masses[${reserved}].id`,
    );
  }
  const findMass = indexById(masses, 'mass', 'model.masses');
  return assembleNetwork({
    masses,
    links: links.map((link, i) => resolveLink(link, `model.links[${i}]`, findMass)),
  });
}

function buildFrame(model: FrameModel): ModelStructure {
  const { nodes, sections, members, links = [], massMatrix = 'consistent' } = model;
  const innerDofs = (member: (typeof members)[number]) =>
    ((member.divisions ?? 1) - 1) * memberTypeOf(member).innerFreedoms.length;
  checkSize(3 * nodes.length + sumOf(members, innerDofs));
  const findNode = indexById(nodes, 'node', 'model.nodes');
  const findSection = indexById(sections, 'section', 'model.sections');
  const turning = turningNodes(model);
  const isZeroLength = (from: number, to: number) =>
    Math.hypot(nodes[to].x - nodes[from].x, nodes[to].y - nodes[from].y) < 1e-12;
  return assembleFrame({
    massMatrix,
    isLarge: isLarge(model),
    contacts: resolveContacts(model, findNode),
    nodes: nodes.map(({ fix = [], mass = 0, ...node }) => ({
      ...node,
      fix,
      mass,
      turns: turning.has(node.id),
    })),
    links: links.map(({ direction = 'axial', ...link }, i) => {
      const field = `model.links[${i}]`;
      const resolved = resolveLink(link, field, findNode);
      const { from, to } = resolved;
      if (direction === 'axial' && (from === null || to === null || isZeroLength(from, to))) {
        throw new InputError(
          `The link from ${quote(link.from)} to ${quote(link.to)} has no line to act along. Give it the direction x, y or rz.`,
          field,
        );
      }
      return { ...resolved, direction };
    }),
    members: members.map((member, i) => {
      const { divisions = 1, hinges = [], rayleigh, law, strain } = member;
      const field = `model.members[${i}]`;
      const [from, to] = [findNode(member.from, `${field}.from`), findNode(member.to, `${field}.to`)];
      const section = sections[findSection(member.section, `${field}.section`)];
      const name = `The member from ${quote(member.from)} to ${quote(member.to)}`;
      if (isZeroLength(from, to)) {
        throw new InputError(`${name} has zero length. Move a node or remove the member.`, field);
      }
      const type = memberTypeOf(member);
      const plasticHinges = member.plasticHinges && { ...member.plasticHinges, at: plasticEnds(member) };
      const resolved = { from, to, section, divisions, type, hinges, plasticHinges, rayleigh, law, strain };
      const fault = type.fault(resolved, isLarge(model));
      if (!fault) return resolved;
      throw new InputError(`${name} ${fault.reason}`, fault.field ? `${field}.${fault.field}` : field);
    }),
  });
}

const NEGATIVE = { M: 'mass', C: 'damping', K: 'stiffness' };

function checkedMatrix(name: keyof typeof NEGATIVE, rows: number[][], size: number) {
  const field = `model.${name}`;
  if (rows.length !== size || rows.some((row) => row.length !== size)) {
    throw new InputError(`${name} must be square, of size ${size} × ${size}.`, field);
  }
  const symmetric = rows.map((row, i) =>
    row.map((entry, j) => {
      const mirror = rows[j][i];
      if (Math.abs(entry - mirror) <= 1e-9 * Math.sqrt(Math.abs(rows[i][i] * rows[j][j])))
        return (entry + mirror) / 2;
      const at = (r: number, c: number) =>
        `row ${r + 1}, column ${c + 1} holds ${formatEditable(rows[r][c])}`;
      const message = `${name} is not symmetric: ${at(i, j)}, but ${at(j, i)}.`;
      throw new InputError(message, `${field}[${i}][${j}]`, [String(i + 1), String(j + 1)]);
    }),
  );
  if (!isPositiveSemiDefinite(fromDense(symmetric))) {
    const message = `${name} is not positive semi-definite: some motion has negative ${NEGATIVE[name]}. Check its signs.`;
    throw new InputError(message, field);
  }
  return symmetric;
}

function buildMatrices(model: MatricesModel): Structure {
  const size = model.M.length;
  const zeros = model.M.map(() => new Array<number>(size).fill(0));
  const [M, C, K] = (['M', 'C', 'K'] as const).map((name) => checkedMatrix(name, model[name] ?? zeros, size));
  const coordinates = model.M.map((_, i) => [[i, 1] as const]);
  return assemble(alongX(model.M.map((_, i) => String(i + 1))), [{ coordinates, M, C, K }]);
}

/** The structure, which need have no mass. */
export function assembleModel(model: Model): ModelStructure {
  if (pointsOf(model).length === 0) throw new InputError('The model is empty so far.', 'model');
  const structure =
    model.kind === 'springs'
      ? buildSprings(model)
      : model.kind === 'frame'
        ? buildFrame(model)
        : buildMatrices(model);
  if (structure.dofs.length === 0) throw new InputError('Nothing in the model is free to move.', 'model');
  return structure;
}

export function buildStructure(model: Model): ModelStructure {
  const structure = assembleModel(model);
  if (structure.M.values.length === 0) {
    throw new InputError('Nothing that moves has mass. Give the model a mass or a density.', 'model');
  }
  return structure;
}

/** Returns the function that finds a DOF by name, or says why there is none. */
export function dofFinder({ dofs }: Structure): (name: string, field: string) => number {
  const indices = new Map(dofs.map((name, i) => [name, i]));
  return (name, field) => {
    const index = indices.get(name);
    if (index !== undefined) return index;
    const held = /\.(x|y|rz)$/.test(name)
      ? ' A support removes a DOF, and only beams give a node a rotation.'
      : '';
    const known = dofs.slice(0, 8).join(', ') + (dofs.length > 8 ? ', …' : '');
    throw new InputError(`There is no DOF ${quote(name)}.${held} The model has ${known}.`, field);
  };
}
