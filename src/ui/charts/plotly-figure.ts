/** A figure in Plotly's terms. */
import type { Data, Layout, LayoutAxis } from 'plotly.js';
import { clamp } from '../../math/scalars';
import type { Axis, Figure } from './figure';
import type { Palette } from './palette';
import type { PlotArea } from './plot-area';
import { thin } from './series';

/** Plotly reads tags, entities and templates in its labels. Text from a scenario must stay text. */
function asPlainText(text: string): string {
  return text.replace(/[&<>%$]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The mean width of a letter, in em. */
const LETTER = 0.55;

/** A title is centred on its axis and cut off at the chart's edge, so one that lacks room is set smaller. */
const titleOf = ({ title }: Axis, room: number): LayoutAxis['title'] => ({
  text: asPlainText(title),
  standoff: 6,
  font: { size: clamp(room / (LETTER * title.length), 8.5, 12) },
});

function toAxis({ range, log, ticks }: Axis, pixels: number, palette: Palette): Partial<LayoutAxis> {
  const decades = Math.log10(range[1] / range[0]);
  const isWide = log && decades > 1.5 && (range[0] < 1e-3 || range[1] > 1e3);
  return {
    type: log ? 'log' : 'linear',
    range: log ? range.map(Math.log10) : [...range],
    // D2 puts ticks at 1, 2 and 5. Within one decade Plotly spaces them evenly.
    ...(log && decades >= 1 && { dtick: decades > 1.5 ? Math.ceil((decades * 36) / pixels) : 'D2' }),
    ...(log && { minorloglabels: 'complete' }),
    ...(ticks && {
      tickvals: ticks.map(([value]) => value),
      ticktext: ticks.map(([, text]) => asPlainText(text)),
    }),
    exponentformat: isWide ? 'power' : 'e',
    minexponent: isWide ? 1 : 5,
    hoverformat: '.5~g',
    gridcolor: palette('grid'),
    zerolinecolor: palette('line'),
    linecolor: palette('line-strong'),
    ticks: 'outside',
    ticklen: 3,
    tickcolor: palette('line-strong'),
    automargin: false,
    showspikes: false,
  };
}

export function toLayout({ x, y, curves }: Figure, area: PlotArea, palette: Palette): Partial<Layout> {
  const { width, height, left, right, top, bottom } = area;
  return {
    width,
    height,
    margin: { l: left, r: width - right, t: top, b: height - bottom, pad: 0 },
    xaxis: { ...toAxis(x, right - left, palette), title: titleOf(x, right - left + 2 * (width - right)) },
    yaxis: { ...toAxis(y, 1.5 * (bottom - top), palette), title: titleOf(y, bottom - top + 2 * top) },
    font: { family: palette('font'), size: 11, color: palette('ink-soft') },
    paper_bgcolor: 'rgba(0,0,0,0)',
    plot_bgcolor: 'rgba(0,0,0,0)',
    showlegend: false,
    hovermode: curves.some(({ loops }) => loops) ? 'closest' : 'x unified',
    hoverlabel: {
      bgcolor: palette('surface'),
      bordercolor: palette('line'),
      namelength: -1,
      font: { color: palette('ink') },
    },
  };
}

/** Traces that draw nothing, and are there for Plotly's hover to read. */
export function toHoverTraces({ curves, x }: Figure, area: PlotArea, palette: Palette): Data[] {
  return curves.map((curve) => {
    const indices = thin(curve, x.range, area.right - area.left);
    return {
      type: 'scatter',
      mode: 'lines',
      name: asPlainText(curve.name),
      x: indices.map((i) => curve.x[i]),
      y: indices.map((i) => curve.y[i]),
      line: { color: palette(curve.color) },
    };
  });
}
