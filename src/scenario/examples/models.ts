import { randomNumbers } from '../../math/random';
import type { FrameModel, FrameSection, SpringsModel } from '../schema/model-schema';
import type { HistorySpec } from '../schema/schema';
import { roundCoordinate } from '../numbers';

export function oscillator(mass: number, stiffness: number): SpringsModel {
  return { kind: 'springs', masses: [{ id: 'm', mass }], links: [{ from: 'ground', to: 'm', stiffness }] };
}

/** M = diag(2, 1), K = [[6, −2], [−2, 4]]: Bathe, Finite Element Procedures, chapter 9. */
export const TWO_MASSES: SpringsModel = {
  kind: 'springs',
  masses: [
    { id: 'm1', mass: 2 },
    { id: 'm2', mass: 1 },
  ],
  links: [
    { from: 'ground', to: 'm1', stiffness: 4 },
    { from: 'm1', to: 'm2', stiffness: 2 },
    { from: 'm2', to: 'ground', stiffness: 2 },
  ],
};

export function shearBuilding(
  storeys: number,
  mass: number,
  stiffness: number,
  prefix = 'floor',
): SpringsModel {
  const ids = Array.from({ length: storeys }, (_, i) => `${prefix}${i + 1}`);
  return {
    kind: 'springs',
    drawAs: 'building',
    masses: ids.map((id) => ({ id, mass })),
    links: ids.map((to, i) => ({ from: ids[i - 1] ?? 'ground', to, stiffness })),
  };
}

/** Clamped columns A, B, … with a mass at each joint. A node is named by its column and its level, from 0. */
export function regularFrame(section: FrameSection, sizes: Record<string, number>): FrameModel {
  const { bays, storeys, span, height, mass, divisions } = sizes;
  const id = (column: number, level: number) => String.fromCharCode(65 + column) + level;
  const model: FrameModel = { kind: 'frame', nodes: [], sections: [section], members: [] };
  const join = (from: string, to: string) => model.members.push({ from, to, section: section.id, divisions });
  for (let level = 0; level <= storeys; level++) {
    for (let column = 0; column <= bays; column++) {
      const [x, y] = [column * span, level * height].map(roundCoordinate);
      const node = { id: id(column, level), x, y };
      model.nodes.push(level > 0 ? { ...node, mass } : { ...node, fix: ['x', 'y', 'rz'] });
      if (level > 0) join(id(column, level - 1), node.id);
      if (level > 0 && column > 0) join(id(column - 1, level), node.id);
    }
  }
  return model;
}

/** Cook, Malkus, Plesha and Witt, Concepts and Applications of Finite Element Analysis, 4th ed., 11.17. */
export const L_FRAME: FrameModel = {
  kind: 'frame',
  nodes: [
    { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
    { id: 'B', x: 0, y: 3 },
    { id: 'D', x: 1, y: 3 },
    { id: 'C', x: 2, y: 3, fix: ['y'] },
  ],
  sections: [{ id: 'steel', E: 200e9, A: 0.01, I: 0.1 ** 4 / 12, density: 7860 }],
  members: [
    { from: 'A', to: 'B', section: 'steel', divisions: 30 },
    { from: 'B', to: 'D', section: 'steel', divisions: 10 },
    { from: 'D', to: 'C', section: 'steel', divisions: 10 },
  ],
};

/** Seeded white noise of 20 s that swells and fades, with a peak near 1. */
export function noise(): HistorySpec {
  const random = randomNumbers(1906);
  const values = Array.from(
    { length: 501 },
    (_, i) => (2 * random() - 1) * Math.min(1, i / 25, (500 - i) / 150),
  );
  return { kind: 'samples', step: 0.04, values: values.map((value) => Math.round(100 * value) / 100 + 0) };
}
