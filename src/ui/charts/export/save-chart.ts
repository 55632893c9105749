import { toCsv } from '../../../scenario/files/csv';
import { download } from '../../export/download';
import type { Captions, ShownChart } from '../Captions';
import { captionsOf } from './captions';
import { figureTable } from './figure-table';
import { drawSvg, toPng } from './picture';

export type Format = 'png' | 'svg' | 'csv';

export async function saveChart(chart: ShownChart, card: Captions, format: Format): Promise<void> {
  const { title, legend } = captionsOf(chart.label, chart.figure, card);
  const { x } = chart.figure;
  const figure = { ...chart.figure, x: { ...x, title: x.sharedTitle ?? x.title } };
  if (format === 'csv') return download(title, format, toCsv(figureTable(figure)));
  const svg = await drawSvg({ ...chart, figure, title, legend });
  download(title, format, format === 'svg' ? svg : await toPng(svg));
}
