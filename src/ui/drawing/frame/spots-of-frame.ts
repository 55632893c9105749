import { linksOf } from '../../../scenario/model';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import { moved, type Point } from '../glyphs';
import type { Spots } from '../spots';
import { supportOf } from './frame-geometry';
import { linkEnds } from './FrameFigure';

/** From where the nodes are at rest and now, and the points along each member. */
export function frameSpots(model: FrameModel, rest: Point[], nodes: Point[], members: Point[][]): Spots {
  const among = (points: Point[]) => (id: string) => points.find((_, i) => model.nodes[i].id === id);
  const links = linksOf(model).map((link) => {
    const ends = linkEnds(link, among(nodes), among(rest));
    return { lines: ends ? [[ends.start, ends.end]] : [], radius: 8 };
  });
  return {
    points: nodes.map((at, i) => ({ at, home: rest[i], half: [0, 0] })),
    parts: [...members.map((points) => ({ lines: [points], radius: 5 })), ...links],
    supports: model.nodes.flatMap(({ id, fix }, i) => {
      if (!fix?.length) return [];
      const { outward, turns } = supportOf(model, i);
      const middle = moved(nodes[i], outward, turns ? 14 : 7);
      const line = [-10, 10].map((step) => moved(middle, [outward[1], outward[0]], step));
      return { owner: id, lines: [line], radius: 8 };
    }),
  };
}
