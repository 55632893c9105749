import { fromColumns, type Cell, type Table } from '../../../scenario/files/table';
import type { Curve, Figure } from '../figure';

type Series = Pick<Curve, 'name' | 'x' | 'y'>;

const finite = (values: ArrayLike<number | null>): Cell[] =>
  Array.from(values, (value) => (Number.isFinite(value) ? value : null));

/** A run that diverged ends early, and still shares the times of the others. */
const startsAlike = (a: Series['x'], b: Series['x']) =>
  a.length <= b.length && Array.from(a).every((value, i) => value === b[i]);

/** Every point of every curve. Neighbours with the same x share its column. A chart of bars gives their corners. */
export function figureTable({ x, y, curves, areas = [] }: Figure): Table {
  const series: readonly Series[] =
    curves.length > 0
      ? curves
      : areas.map((area, i) => ({ ...area, name: x.ticks?.[i]?.[1] ?? `Area ${i + 1}` }));
  const groups: { x: Series['x']; members: Series[] }[] = [];
  for (const member of series) {
    const group = groups.at(-1);
    if (group && startsAlike(group.x, member.x)) group.x = member.x;
    if (group && startsAlike(member.x, group.x)) group.members.push(member);
    else groups.push({ x: member.x, members: [member] });
  }
  return fromColumns(
    groups.flatMap((group): [string, Cell[]][] => [
      [group !== groups[0] ? `${group.members[0].name}: ${x.title}` : x.title, finite(group.x)],
      ...group.members.map((member): [string, Cell[]] => [`${member.name}: ${y.title}`, finite(member.y)]),
    ]),
  );
}
