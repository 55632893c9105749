/** A model as a building. The model need not be sound. */
import { GROUND, massOf, partsOf } from './model';
import type { Model } from './schema/model-schema';
import { getOrCompute } from '../math/lists';

export interface Storey {
  /** The masses or nodes of the floor below it and of the floor above. */
  below: string[];
  above: string[];
  /** Of those floors. Masses without heights count their storeys instead. */
  levels: [number, number];
}

export const hasHeights = (model: Model) =>
  model.kind === 'frame' ||
  (model.kind === 'springs' && model.masses.every(({ height }) => height !== undefined));

/** How high each mass or node lies. */
export function levelsOf(model: Model): Map<string, number> {
  if (model.kind === 'frame') return new Map(model.nodes.map(({ id, y }) => [id, y]));
  const masses = model.kind === 'springs' ? model.masses : [];
  const isKnown = hasHeights(model);
  return new Map([
    [GROUND, 0],
    ...masses.map(({ id, height = 0 }, i) => [id, isKnown ? height : i + 1] as const),
  ]);
}

/** A frame has a floor at its foot, at its top, and wherever it has a level member or a node with mass. */
function floorPoints(model: Model, levels: Map<string, number>): string[] {
  const parts = partsOf(model);
  if (model.kind !== 'frame') {
    const ids = [...levels.keys()];
    const joined = new Set(parts.flatMap(({ from, to }) => [`${from}\n${to}`, `${to}\n${from}`]));
    const isChain = ids.slice(1).every((id, i) => joined.has(`${ids[i]}\n${id}`));
    return isChain && model.kind === 'springs' && (model.drawAs === 'building' || hasHeights(model))
      ? ids
      : [];
  }
  const heights = model.nodes.map(({ y }) => y).sort((a, b) => a - b);
  const floors = new Set([
    ...[heights.at(0), heights.at(-1)],
    ...model.members.flatMap(({ from, to }) => (levels.get(from) === levels.get(to) ? levels.get(from) : [])),
    ...model.nodes.flatMap((node) => (massOf(node).x > 0 ? node.y : [])),
  ]);
  return model.nodes.flatMap(({ id, y }) => (floors.has(y) ? id : []));
}

/** From the lowest. A chain of masses has storeys if it has heights or is drawn as a building. */
export function storeysOf(model: Model): Storey[] {
  const levels = levelsOf(model);
  const floors = new Map<number, string[]>();
  for (const id of floorPoints(model, levels)) getOrCompute(floors, levels.get(id) ?? 0, () => []).push(id);
  const sorted = [...floors].sort(([a], [b]) => a - b);
  return sorted
    .slice(1)
    .map(([top, above], i) => ({ below: sorted[i][1], above, levels: [sorted[i][0], top] }));
}

export const storeyName = (index: number) => `storey${index + 1}`;
