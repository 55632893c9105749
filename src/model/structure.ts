/** From a scenario's model to an assembled structure, checking that its parts fit together. */
import { InputError } from '../math/errors';
import { isPositiveSemiDefinite } from '../math/solvers/solver';
import { fromDense } from '../math/linalg/sparse';
import { sumOf } from '../math/lists';
import { LAWS } from '../engine/materials/registry';
import { memberTypeOf } from '../engine/members/registry';
import { alongX, assemble, freePart, type Structure } from '../engine/structure/assembly';
import { assembleFrame, type FrameStructure } from '../engine/structure/frame-assembly';
import { assembleNetwork } from '../engine/structure/network';
import { turningNodes } from '../scenario/dofs';
import { LIMITS } from '../scenario/schema/limits';
import { GROUND, isLarge, massOf, partNames, partsOf, plasticEnds, pointsOf } from '../scenario/model';
import type {
  FrameModel,
  FrameSection,
  Link,
  MatricesModel,
  Member,
  Model,
  SpringsModel,
} from '../scenario/schema/model-schema';
import { formatEditable, plural } from '../scenario/numbers';
import { quote } from '../scenario/schema/validation';
import { resolveContacts } from './contacts';
import type { SparseVector } from '../math/linalg/vector';

export type ModelStructure = Structure & Partial<FrameStructure>;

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

function rigidFault({ rigid, law }: Member, model: FrameModel) {
  const reason = isLarge(model)
    ? 'is rigid, which holds for small displacements only. Give it a stiff section instead.'
    : law && 'is rigid, so it cannot follow a law.';
  return rigid && reason ? { reason, field: 'rigid' } : undefined;
}

function checkShear({ G, shearArea }: FrameSection, index: number): void {
  if (!G === !shearArea) return;
  const [given, missing] = G ? ['G', 'shearArea'] : ['shearArea', 'G'];
  throw new InputError(
    `A beam deforms in shear only with both G and a shear area. Give both, or remove ${given}.`,
    `model.sections[${index}].${missing}`,
  );
}

/** Loads and quantities know a member or a link by its name. */
function checkPartNames(model: Model): void {
  const parts = partsOf(model);
  const names = partNames(parts);
  const members = model.kind === 'frame' ? model.members.length : 0;
  parts.forEach(({ id }, i) => {
    if (id === undefined || names.indexOf(id) === names.lastIndexOf(id)) return;
    const field = i < members ? `members[${i}]` : `links[${i - members}]`;
    throw new InputError(`The name ${quote(id)} is used twice.`, `model.${field}.id`);
  });
}

function buildFrame(model: FrameModel): ModelStructure {
  const { nodes, sections, members, links = [], massMatrix = 'consistent' } = model;
  const innerDofs = (member: (typeof members)[number]) =>
    ((member.divisions ?? 1) - 1) * memberTypeOf(member).innerFreedoms.length;
  checkSize(3 * nodes.length + sumOf(members, innerDofs));
  const findNode = indexById(nodes, 'node', 'model.nodes');
  const findSection = indexById(sections, 'section', 'model.sections');
  sections.forEach(checkShear);
  const turning = turningNodes(model);
  const isZeroLength = (from: number, to: number) =>
    Math.hypot(nodes[to].x - nodes[from].x, nodes[to].y - nodes[from].y) < 1e-12;
  return assembleFrame({
    massMatrix,
    isLarge: isLarge(model),
    contacts: resolveContacts(model, findNode),
    nodes: nodes.map((node) => ({
      ...node,
      fix: node.fix ?? [],
      mass: massOf(node),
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
      const { id = `${member.from}-${member.to}`, divisions = 1, hinges = [] } = member;
      const field = `model.members[${i}]`;
      const [from, to] = [findNode(member.from, `${field}.from`), findNode(member.to, `${field}.to`)];
      const section = sections[findSection(member.section, `${field}.section`)];
      const name = `The member from ${quote(member.from)} to ${quote(member.to)}`;
      if (isZeroLength(from, to)) {
        throw new InputError(`${name} has zero length. Move a node or remove the member.`, field);
      }
      const type = memberTypeOf(member);
      const plasticHinges = member.plasticHinges && { ...member.plasticHinges, at: plasticEnds(member) };
      const resolved = { ...member, name: id, from, to, section, divisions, type, hinges, plasticHinges };
      const fault = type.fault(resolved, isLarge(model)) ?? rigidFault(member, model);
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
  checkPartNames(model);
  const structure =
    model.kind === 'springs'
      ? buildSprings(model)
      : model.kind === 'frame'
        ? buildFrame(model)
        : buildMatrices(model);
  if (structure.dofs.length === 0)
    throw new InputError(
      `Nothing in the model is free to move.${model.kind === 'frame' ? ' Free a node, or divide a member into more elements.' : ''}`,
      'model',
    );
  return structure;
}

export function buildStructure(model: Model): ModelStructure {
  const structure = assembleModel(model);
  if (structure.M.values.length === 0) {
    throw new InputError('Nothing that moves has mass. Give the model a mass or a density.', 'model');
  }
  return structure;
}

/** Returns the function that finds how a DOF moves, also one that follows from others through rigid members. */
export function motionFinder({
  dofs,
  constraints,
}: ModelStructure): (name: string, field: string) => SparseVector {
  const indices = new Map((constraints?.dofs ?? dofs).map((name, i) => [name, i]));
  return (name, field) => {
    const index = indices.get(name);
    if (index !== undefined) return constraints?.motions[index] ?? [[index, 1]];
    const held = /\.(x|y|rz)$/.test(name)
      ? ' A support removes a DOF, and only beams give a node a rotation.'
      : '';
    const known = dofs.slice(0, 8).join(', ') + (dofs.length > 8 ? ', …' : '');
    throw new InputError(`There is no DOF ${quote(name)}.${held} The model has ${known}.`, field);
  };
}

/** Returns the function that finds a DOF by name, or the one that rigid members make it equal to. */
export function dofFinder(structure: ModelStructure): (name: string, field: string) => number {
  const findMotion = motionFinder(structure);
  return (name, field) => {
    const motion = findMotion(name, field);
    const free = freePart(motion);
    if (motion.length === 1 && free.length === 1 && Math.abs(free[0][1] - 1) < 1e-12) return free[0][0];
    const others = free
      .slice(0, 4)
      .map(([dof]) => structure.dofs[dof])
      .join(', ');
    const cause = others
      ? `make ${name} follow from ${others}. Use that here, or ask for ${name} as a quantity`
      : `hold ${name}. Choose another DOF`;
    throw new InputError(`Rigid members ${cause}.`, field);
  };
}
