/** What each tool does to a frame, at a spot or between two. */
import { toDigits } from '../../../math/scalars';
import { namedDofs } from '../../../scenario/dofs';
import { copyNumber } from '../../../scenario/edits/carried-expressions';
import { setLoad } from '../../../scenario/edits/load-edits';
import { loadMembers, usualForce } from '../../../scenario/edits/new-loads';
import { massOf } from '../../../scenario/model';
import { joinNodes, nodeAt, type Place } from '../../../scenario/edits/frame-edits';
import { updateMember } from '../../../scenario/edits/member-edits';
import type { FrameNode } from '../../../scenario/schema/model-schema';
import { addLink } from '../../../scenario/edits/network-edits';
import { usualSection } from '../../../scenario/edits/cross-sections';
import { scaleOf } from '../../../scenario/units';
import { DEFAULT_MEMBER_KIND, isMemberKind, MEMBER_TYPES } from '../../../engine/members/registry';
import { editFrame } from '../edit-model';
import { currentSelection, select, type Tool } from '../editor-state';

/** A point of the sheet, snapped to a node or the grid, with what lies under the pointer there. */
export interface Spot extends Place {
  node?: string;
  member?: { index: number; end: 'from' | 'to' };
  link?: number;
}

const SUPPORTS: FrameNode['fix'][] = [['x', 'y', 'rz'], ['x', 'y'], ['y'], undefined];

/** In SI units. */
const USUAL = { mass: 5000, stiffness: 1e6, damping: 5e4 };

const round = (value: number) => toDigits(value, 1);

export const drawsLines = (tool: Tool) => isMemberKind(tool) || ['spring', 'dashpot', 'load'].includes(tool);

export function drawLine(tool: Tool, from: Spot, to: Spot): void {
  editFrame((model, scenario) => {
    const scale = scaleOf(scenario);
    if (tool === 'load') {
      const isLevel = Math.abs(to.x - from.x) >= Math.abs(to.y - from.y);
      const dof = `${from.node}.${isLevel ? 'x' : 'y'}`;
      if (namedDofs(model).includes(dof))
        setLoad(
          scenario,
          dof,
          Math.sign(isLevel ? to.x - from.x : to.y - from.y) * Math.abs(usualForce(scenario)),
        );
      select({ points: from.node ? [from.node] : [] });
    } else if (tool === 'spring' || tool === 'dashpot') {
      const [start, end] = [from, to].map(
        (spot) => nodeAt(scenario, spot, spot.member ? {} : { fix: SUPPORTS[1] }).id,
      );
      const kind = tool === 'spring' ? 'stiffness' : 'damping';
      select({
        links: [
          addLink(
            (model.links ??= []),
            start,
            end,
            kind,
            round((USUAL[kind] * scale.metres) / scale.newtons),
          ),
        ],
      });
    } else if (isMemberKind(tool)) {
      const type = MEMBER_TYPES[tool];
      if (model.sections.length === 0) model.sections.push(usualSection('concrete', scale));
      const section = model.members.at(-1)?.section ?? model.sections[0].id;
      // Along the ground line, only the very first node is held.
      const isHeld = (spot: Spot) => spot.y === 0 && (from.y !== to.y || model.nodes.length === 0);
      const [start, end] = [from, to].map((spot) =>
        nodeAt(scenario, spot, isHeld(spot) ? { fix: SUPPORTS[type.bends ? 0 : 1] } : {}),
      );
      joinNodes(scenario, start, end, {
        section,
        ...type.tool.start,
        ...(tool !== DEFAULT_MEMBER_KIND && { type: tool }),
      });
      select({});
    }
  });
}

/** On a member that is selected with others, it loads them all. */
export function loadMemberAt(index: number): void {
  const { members } = currentSelection();
  const loaded = members.includes(index) ? members : [index];
  editFrame((_, scenario) => loadMembers(scenario, loaded));
  select({ members: loaded });
}

const hasMass = (node: FrameNode) => Object.values(massOf(node)).some((mass) => mass > 0);

/** A new mass is like the last one. */
function toggleMass(nodes: FrameNode[], node: FrameNode, usual: number): void {
  const last = nodes.findLast(hasMass);
  if (hasMass(node)) delete node.mass;
  else if (typeof last?.mass === 'number') copyNumber(node, 'mass', last);
  else node.mass = last ? { ...last.mass } : usual;
}

export function applyAt(tool: Tool, spot: Spot): void {
  editFrame((model, scenario) => {
    if (tool === 'hinge' && spot.member) {
      const { index, end } = spot.member;
      const { hinges = [] } = model.members[index];
      updateMember(scenario, index, {
        hinges: hinges.includes(end) ? hinges.filter((other) => other !== end) : [...hinges, end],
      });
      return select({ members: [index] });
    }
    if (tool === 'hinge' || !(spot.node ?? spot.member)) return;
    const node = nodeAt(scenario, spot);
    const { metres, newtons } = scaleOf(scenario);
    if (tool === 'support')
      node.fix =
        SUPPORTS[(SUPPORTS.findIndex((fix) => String(fix) === String(node.fix)) + 1) % SUPPORTS.length];
    else toggleMass(model.nodes, node, round((USUAL.mass * metres) / newtons));
    select({ points: [node.id] });
  });
}
