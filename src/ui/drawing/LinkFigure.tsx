import type { Link } from '../../scenario/schema/model-schema';
import {
  beside,
  bumper,
  coil,
  dashpot,
  frictionSlider,
  sideBySide,
  spiral,
  type Glyph,
  type Point,
} from './glyphs';
import { LawBadge } from './LawBadge';

interface Props {
  link: Link;
  /** The ends, the distance between them at rest and the radius of a coil, in pixels. */
  start: Point;
  end: Point;
  rest: number;
  radius: number;
  /** How far a gap is open, in pixels. It is closed below zero. */
  opening: number;
  look: string;
  /** A path that belongs to the link, such as its stems. */
  extra?: string;
}

/** A link between two points. A gap and friction have symbols of their own, and the other laws a badge. */
export function LinkFigure({ link, start, end, rest, radius, opening, look, extra = '' }: Props) {
  const { stiffness = 0, damping = 0, law, explicit } = link;
  const spring: Glyph =
    law?.kind === 'gap' ? bumper(opening) : law?.kind === 'friction' ? frictionSlider : coil;
  const hasBoth = damping > 0 && (stiffness > 0 || !!law);
  const turns = link.direction === 'rz';
  const glyph = turns ? spiral : hasBoth ? sideBySide(spring, dashpot) : damping > 0 ? dashpot : spring;
  const isClosed = !turns && law?.kind === 'gap' && opening < 0;
  return (
    <>
      <path
        className={`link ${explicit ? 'explicit' : ''} ${isClosed ? 'touching' : ''} ${look}`}
        d={extra + glyph(start, end, rest, radius)}
      />
      {law && turns && <LawBadge law={law} at={[start[0] + 24, start[1] - 22]} />}
      {law && !turns && spring === coil && rest > 22 && (
        <LawBadge law={law} at={beside(start, end, (hasBoth ? 2.4 : 1) * radius + 12)} />
      )}
    </>
  );
}
