import type { Data, PlotlyHTMLElement, PlotRelayoutEvent } from 'plotly.js';
import type Plotly from 'plotly.js-basic-dist-min';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { loadPart } from '../../state/missing-parts';
import { useStore } from '../../state/store';
import type { Figure, Range } from './figure';
import type { Palette } from './palette';
import type { PlotArea } from './plot-area';
import { toHoverTraces, toLayout } from './plotly-figure';

export type Zoom = Partial<Record<'x' | 'y', Range>>;

/** Hover needs the data only once they have stopped changing. */
const SETTLE_MS = 200;

const CONFIG = {
  displayModeBar: false,
  showTips: false,
  doubleClick: false,
  showAxisRangeEntryBoxes: false,
} as const;

export const loadPlotly = async () => (await loadPart(import('plotly.js-basic-dist-min'))).default;

function zoomOf(event: PlotRelayoutEvent, figure: Figure): Zoom {
  const zoom: Zoom = {};
  for (const name of ['x', 'y'] as const) {
    const { range, log } = figure[name];
    const [low, high] = ([0, 1] as const).map((end) => {
      const value = event[`${name}axis.range[${end}]`];
      return value === undefined ? range[end] : log ? 10 ** value : value;
    });
    if (low < high && (low !== range[0] || high !== range[1])) zoom[name] = [low, high];
  }
  return zoom;
}

/** Has Plotly draw the axes and handle hover and zoom, in the element that is given the ref. */
export function usePlotly(
  figure: Figure,
  area: PlotArea,
  palette: Palette,
  hasHover: boolean,
  onZoom: (zoom: Zoom) => void,
) {
  const ref = useRef<HTMLDivElement>(null);
  const [plotly, setPlotly] = useState<typeof Plotly>();
  const [isMissing, setMissing] = useState(false);
  const isDragging = useStore((state) => state.isDragging);
  const isListening = useRef(false);

  useEffect(() => void loadPlotly().then(setPlotly, () => setMissing(true)), []);
  useEffect(() => {
    const element = ref.current;
    // Plotly finishes a drawing a little later, and fails if the chart is gone by then.
    return () => void setTimeout(() => element?.isConnected === false && plotly?.purge(element), SETTLE_MS);
  }, [plotly]);

  const onRelayout = useEffectEvent((event: PlotRelayoutEvent) => onZoom(zoomOf(event, figure)));
  const draw = useEffectEvent((traces: Data[]) => {
    const element = ref.current;
    if (!plotly || !element || area.right <= area.left || area.bottom <= area.top) return;
    // On a touch screen a swipe over a chart must scroll the page.
    const canZoom = !matchMedia('(pointer: coarse)').matches;
    void plotly.react(
      element,
      traces,
      { ...toLayout(figure, area, palette), dragmode: canZoom ? 'zoom' : false },
      CONFIG,
    );
    if (!isListening.current) (element as unknown as PlotlyHTMLElement).on('plotly_relayout', onRelayout);
    isListening.current = true;
  });

  const axes = JSON.stringify([figure.x, figure.y, area]);
  useEffect(() => draw([]), [plotly, axes, palette, hasHover]);
  useEffect(() => {
    if (isDragging || !hasHover) return;
    const timer = setTimeout(() => draw(toHoverTraces(figure, area, palette)), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [plotly, figure, area, palette, isDragging, hasHover]);
  return [ref, isMissing] as const;
}
