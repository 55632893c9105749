import { describe, expect, it } from 'vitest';
import { assembleFrame } from '../structure/frame-assembly';
import { MEMBER_KINDS, MEMBER_TYPES } from './registry';

const section = { E: 7, A: 3, I: 2, density: 1 };
const L = 5;

describe.each(MEMBER_KINDS)('a %s member', (kind) => {
  const type = MEMBER_TYPES[kind];
  const meshed = (divisions: number) =>
    assembleFrame({
      nodes: [0, L].map((x, i) => ({ id: 'AB'[i], x, y: 0, fix: [], mass: 0, turns: type.bends })),
      members: [{ name: 'A-B', from: 0, to: 1, type, section, divisions, hinges: [] }],
      links: [],
      contacts: [],
      massMatrix: 'consistent',
      isLarge: false,
    });

  it('has the inner DOFs that it declares', () => {
    const inner = meshed(2).dofs.filter((dof) => dof.startsWith('A-B'));
    expect(inner).toEqual(type.innerFreedoms.map((freedom) => `A-B:1.${freedom}`));
  });
});
