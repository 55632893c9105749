import type { Captions, LegendEntry } from '../Captions';
import type { Figure, Stroke } from '../figure';

/** A chart that is alone in its card takes the card's title. Without a legend there, its curves make one. */
export function captionsOf(
  label: string,
  { curves }: Figure,
  card: Captions,
): { title: string; legend: LegendEntry[] } {
  const shown = card.legends
    .getState()
    .flat()
    .map(({ name, detail, ...stroke }) => ({ ...stroke, name: detail ? `${name}, ${detail}` : name }));
  // Of curves that look alike, such as a pair of roots, the first speaks for all.
  const look = ({ color, dash }: Stroke) => `${color} ${dash?.join()}`;
  const distinct = curves.filter(
    (curve, i) => curves.findIndex((other) => look(other) === look(curve)) === i,
  );
  return {
    title: (card.charts.getState().length === 1 && card.title) || label,
    legend: shown.length > 0 ? shown : distinct,
  };
}
