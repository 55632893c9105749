import type { Points } from '../../../engine/materials/law';
import { pointsRule } from '../../../scenario/schema/law-schema';
import { formatEditable, parseNumber } from '../../../scenario/numbers';
import { problemWith } from '../../../scenario/schema/validation';
import { LabelledText } from '../../controls/Fields';

interface Props {
  label: string;
  points: Points;
  onChange: (points: Points) => void;
}

const EXAMPLE = '2, 1.2; 6, 1.3';

/** Pairs of numbers, typed on one line. */
export function PointsField({ label, points, onChange }: Props) {
  function commit(text: string): string | void {
    const pairs = text
      .split(';')
      .filter((pair) => pair.trim())
      .map((pair) => pair.trim().split(/,?\s+/).map(parseNumber));
    if (pairs.some((pair) => pair.length !== 2 || pair.includes(undefined)))
      return `Write pairs of numbers with semicolons between the pairs, such as ${EXAMPLE}.`;
    return problemWith(pointsRule, pairs) ?? onChange(pointsRule.parse(pairs));
  }
  const value = points.map((pair) => pair.map(formatEditable).join(', ')).join('; ');
  return <LabelledText {...{ label, value }} placeholder={EXAMPLE} onCommit={commit} />;
}
