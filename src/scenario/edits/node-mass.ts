/** A node's mass is one number for x and y, or one for each direction. Each function changes a draft in place. */
import { FREEDOMS, type Freedom } from '../../engine/structure/assembly';
import type { FrameNode } from '../schema/model-schema';
import { copyNumber, setSum, type Term } from './carried-expressions';

function termsOf(node: FrameNode, freedom: Freedom): Term[] {
  if (typeof node.mass === 'object') return node.mass[freedom] === undefined ? [] : [[1, node.mass, freedom]];
  return node.mass === undefined || freedom === 'rz' ? [] : [[1, node, 'mass']];
}

function summedByDirection(nodes: FrameNode[]): FrameNode['mass'] {
  const mass = {};
  for (const freedom of FREEDOMS) {
    const terms = nodes.flatMap((node) => termsOf(node, freedom));
    if (terms.length > 0) setSum(mass, freedom, terms);
  }
  return mass;
}

export function addNodeMass(node: FrameNode, other: FrameNode): void {
  if (!other.mass) return;
  const both = [node, other];
  if (both.some(({ mass }) => typeof mass === 'object')) node.mass = summedByDirection(both);
  else
    setSum(
      node,
      'mass',
      both.flatMap((each) => termsOf(each, 'x')),
    );
}

/** One number again, it is the larger of the masses along x and y. */
export function setMassByDirection(node: FrameNode, isOn: boolean): void {
  const { mass } = node;
  if (isOn) node.mass = summedByDirection([node]);
  else if (typeof mass === 'object')
    copyNumber(node, 'mass', mass, (mass.y ?? 0) > (mass.x ?? 0) ? 'y' : 'x');
}
