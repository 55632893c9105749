import Papa from 'papaparse';
import type { Cell, Table } from './table';

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. Numbers keep every digit. */
export function toCsv({ header, rows }: Table): string {
  // Where the list separator is a semicolon, a spreadsheet starts a new cell after one.
  const guard = (cell: Cell) =>
    typeof cell === 'string' ? cell.replace(/[;\t\r\n](?=[\s"]*[=+\-@])/g, "$&'") : cell;
  const cells = [header, ...rows].map((row) => row.map(guard));
  return `${Papa.unparse(cells, { escapeFormulae: /^\s*[=+\-@]|^[\t\r]/, newline: '\n' })}\n`;
}
