import {
  CircleDot,
  createLucideIcon,
  Hand,
  MousePointer2,
  MoveRight,
  Weight,
  type LucideIcon,
} from 'lucide-react';
import type { Model } from '../../../scenario/schema/model-schema';
import { MEMBER_KINDS, MEMBER_TYPES } from '../../../engine/members/registry';
import type { Tool } from '../editor-state';

interface ToolSpec {
  tool: Tool;
  name: string;
  icon: LucideIcon;
  /** The letter that chooses it. */
  key: string;
  hint: string;
}

const icon = (name: string, d: string) => createLucideIcon(name, [['path', { d, key: name }]]);

const SELECT = { tool: 'select', name: 'Select', icon: MousePointer2, key: 'v' } as const;
const SPRING = {
  tool: 'spring',
  name: 'Spring',
  icon: icon('spring', 'M1 12h3l2-6 4 12 4-12 4 12 2-6h3'),
  key: 's',
} as const;
const DASHPOT = {
  tool: 'dashpot',
  name: 'Dashpot',
  icon: icon('dashpot', 'M1 12h5M17 6H6v12h11M12 9v6M12 12h11'),
  key: 'd',
} as const;

const BETWEEN_NODES = 'Drag from a node to another, or to an empty point, which becomes a support.';
const BETWEEN_MASSES = 'Drag from a mass to another mass, or down to the ground.';

export const TOOLS: Record<Model['kind'], ToolSpec[]> = {
  frame: [
    { ...SELECT, hint: 'Click to edit, drag to move, or drag a box to select.' },
    ...MEMBER_KINDS.map((tool) => {
      const { name, key, hint, icon: path } = MEMBER_TYPES[tool].tool;
      return { tool, name, key, hint, icon: icon(tool, path) };
    }),
    { ...SPRING, hint: BETWEEN_NODES },
    { ...DASHPOT, hint: BETWEEN_NODES },
    {
      tool: 'support',
      name: 'Support',
      icon: icon('support', 'M12 3l7 12H5zM2 15h20M7 15l-3 5M13 15l-3 5M19 15l-3 5'),
      key: 'f',
      hint: 'Click a node to go through clamped, pinned, roller and free.',
    },
    {
      tool: 'hinge',
      name: 'Hinge',
      icon: CircleDot,
      key: 'h',
      hint: 'Click a beam near one end to hinge it there, or to take the hinge away.',
    },
    {
      tool: 'mass',
      name: 'Mass',
      icon: Weight,
      key: 'm',
      hint: 'Click a node to give it a point mass, or to take that away.',
    },
    {
      tool: 'load',
      name: 'Load',
      icon: MoveRight,
      key: 'l',
      hint: 'Click a member for a line load, or drag from a free node the way that a force acts.',
    },
    {
      tool: 'pan',
      name: 'Pan',
      icon: Hand,
      key: 'p',
      hint: 'Drag to move the view. The right button and two fingers do that with any tool.',
    },
  ],
  springs: [
    { ...SELECT, hint: 'Click to edit. Pull a mass aside to start it from there.' },
    { ...SPRING, hint: BETWEEN_MASSES },
    { ...DASHPOT, hint: BETWEEN_MASSES },
  ],
  matrices: [],
};
