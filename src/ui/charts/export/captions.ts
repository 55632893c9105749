/** A chart's title and legend stand beside it in its card, and stacked charts share the name of their x axis. */
import type { Figure, Stroke } from '../figure';

export interface Key extends Stroke {
  name: string;
}

function shownKey(item: HTMLElement): Key {
  const line = item.querySelector('.swatch path');
  const attribute = (name: string) => line?.getAttribute(name) ?? '';
  return {
    name: Array.from(item.querySelectorAll(':scope > span'), (part) => part.textContent).join(', '),
    color: attribute('stroke').replace(/^var\(--|\)$/g, ''),
    dash: attribute('stroke-dasharray').split(' ').filter(Boolean).map(Number),
    width: Number(attribute('stroke-width')),
  };
}

export function captionsOf(label: string, { x, curves }: Figure, card?: Element | null) {
  const all = (selector: string) => Array.from(card?.querySelectorAll<HTMLElement>(selector) ?? []);
  const charts = all('.chart');
  const shown = all('.legend li').map(shownKey);
  // Of curves that look alike, such as a pair of roots, the first speaks for all.
  const look = ({ color, dash }: Stroke) => `${color} ${dash?.join()}`;
  const distinct = curves.filter(
    (curve, i) => curves.findIndex((other) => look(other) === look(curve)) === i,
  );
  return {
    title: (charts.length === 1 && all('header h3').at(0)?.textContent) || label,
    xTitle: x.title || (charts.at(-1)?.dataset.xTitle ?? ''),
    legend: shown.length > 0 ? shown : distinct,
  };
}
