/** A chart as a picture: Plotly's axes, under what the screen's own painter draws. */
import { Context } from 'svgcanvas';
import type { Size } from '../../use-size';
import type { LegendEntry } from '../Captions';
import type { Figure } from '../figure';
import { LINE_WIDTH, paintFigure } from '../paint';
import type { Palette } from '../palette';
import { plotArea, squared, type PlotArea } from '../plot-area';
import { toLayout } from '../plotly-figure';
import { loadPlotly } from '../use-plotly';

/** The page's own font is not there where the picture is opened. */
const FONT = 'Arial, Helvetica, sans-serif';

/** In pixels. A chart from a phone or a small card is drawn larger, to suit a report. */
const SMALLEST = { width: 720, height: 380 };
const [MARGIN, LINE_HEIGHT, SWATCH] = [14, 19, 24];
const PNG_SCALE = 2;

interface Picture {
  title: string;
  legend: readonly LegendEntry[];
  figure: Figure;
  size: Size;
  palette: Palette;
}

type Canvas = CanvasRenderingContext2D;

function fitted(canvas: Canvas, text: string, width: number): string {
  const letters = [...text];
  if (canvas.measureText(text).width <= width) return text;
  while (canvas.measureText(`${letters.join('')}…`).width > width) letters.pop();
  return `${letters.join('')}…`;
}

/** Returns the height that the title and the legend take. */
function paintHeading(canvas: Canvas, { title, legend, palette }: Picture, width: number): number {
  const room = width - 2 * MARGIN;
  Object.assign(canvas, { font: `600 15px ${FONT}`, fillStyle: palette('ink'), textBaseline: 'middle' });
  canvas.fillText(fitted(canvas, title, room), MARGIN, MARGIN + 7);
  canvas.font = `12px ${FONT}`;
  let [x, y] = [Infinity, MARGIN + 11];
  for (const { name, color, dash = [], width: lineWidth = LINE_WIDTH } of legend) {
    const text = fitted(canvas, name, room - SWATCH - 5);
    const length = SWATCH + 5 + canvas.measureText(text).width;
    if (x + length > MARGIN + room) [x, y] = [MARGIN, y + LINE_HEIGHT];
    canvas.beginPath();
    canvas.moveTo(x, y);
    canvas.lineTo(x + SWATCH, y);
    canvas.setLineDash([...dash]);
    Object.assign(canvas, { strokeStyle: palette(color), lineWidth }).stroke();
    canvas.fillText(text, x + SWATCH + 5, y);
    x += length + 18;
  }
  return y + LINE_HEIGHT / 2;
}

async function drawAxes(figure: Figure, area: PlotArea, palette: Palette): Promise<Element> {
  const { width, height } = area;
  const plotly = await loadPlotly();
  const url = await plotly.toImage(
    { data: [], layout: toLayout(figure, area, palette) },
    { format: 'svg', width, height },
  );
  const text = decodeURIComponent(url.slice(url.indexOf(',') + 1));
  return new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
}

function svgElement(name: string, attributes: Record<string, string | number>, ...children: Node[]): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

/** XML has no way to write a control character. */
const printable = (text: string) => text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');

export async function drawSvg(picture: Picture): Promise<string> {
  const palette: Palette = (token) => (token === 'font' ? FONT : picture.palette(token));
  const width = Math.round(Math.max(picture.size.width, SMALLEST.width));
  const size = { width, height: Math.round(Math.max(picture.size.height, SMALLEST.height)) };
  const { x, y, isSquare } = picture.figure;
  const axes = { x: { ...x, title: printable(x.title) }, y: { ...y, title: printable(y.title) } };
  const figure = { ...picture.figure, ...(isSquare ? squared(size, axes.x, axes.y) : axes) };
  const area = plotArea(size, figure.x, figure.y);

  const [heading, curves] = [new Context(size), new Context(size)];
  const top = Math.ceil(paintHeading(heading, picture, width));
  paintFigure(curves, figure, area, palette);

  const height = top + size.height + MARGIN / 2;
  const svg = svgElement(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}` },
    svgElement('title', {}, new Text(picture.title)),
    svgElement('rect', { width, height, fill: palette('surface') }),
    ...heading.getSvg().children,
    svgElement(
      'g',
      { transform: `translate(0 ${top})` },
      ...(await drawAxes(figure, area, palette)).children,
      ...curves.getSvg().children,
    ),
  );
  return printable(new XMLSerializer().serializeToString(svg));
}

export async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
