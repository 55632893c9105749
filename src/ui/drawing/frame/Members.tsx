import { memberTypeOf } from '../../../engine/members/registry';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import { polyline, type Point } from '../glyphs';

interface Props {
  model: FrameModel;
  /** The points along each, in pixels. */
  members: Point[][];
  lookOf?: (index: number) => string;
}

/** A rigid member is thick and grey, and one that only does not stretch is a double line. */
export function Members({ model, members, lookOf }: Props) {
  // Members that look alike share one path, as there may be a thousand.
  const paths = new Map<string, string>();
  const cores: string[] = [];
  model.members.forEach((member, i) => {
    if (members[i].length < 2) return;
    const { bends } = memberTypeOf(member);
    const isRigid = member.rigid === 'full' || (member.rigid && !bends);
    const look = `member ${bends ? '' : 'thin'} ${isRigid ? 'rigid' : ''} ${member.explicit ? 'explicit' : ''} ${lookOf?.(i) ?? ''}`;
    paths.set(look, (paths.get(look) ?? '') + polyline(members[i]));
    if (member.rigid && !isRigid) cores.push(polyline(members[i]));
  });
  return (
    <>
      {[...paths].map(([look, path]) => (
        <path key={look} className={look} d={path} />
      ))}
      {cores.length > 0 && <path className="core" d={cores.join('')} />}
    </>
  );
}
