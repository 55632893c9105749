/** An .xlsx workbook, with each sheet as tab-separated text. A line's number is that of its row. */
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../math/errors';
import { plural } from '../../scenario/numbers';
import { LIMITS } from '../../scenario/schema/limits';

/** A sheet's XML takes several times the room of the same numbers as text. */
const UNPACKED_BYTES = 5 * LIMITS.fileBytes;

const TOO_LARGE = 'The workbook is too large. Save the sheet of the record alone, as CSV.';

const ERROR_VALUE = /^#(N\/A|[A-Z/0]+[!?]|GETTING_DATA)$/;

const isXml = (name: string) => /\.(xml|rels)$/.test(name);

/** Lists the archive without unpacking it. */
function checkArchive(bytes: Uint8Array): void {
  let [size, isWorkbook] = [0, false];
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (isXml(name)) size += originalSize;
      isWorkbook ||= name.endsWith('workbook.xml');
      return false;
    },
  });
  if (!isWorkbook) {
    throw new InputError(
      'This is a ZIP archive, and no .xlsx workbook. Unpack it, or save its sheet as .xlsx or CSV.',
    );
  }
  if (size > UNPACKED_BYTES) throw new InputError(TOO_LARGE);
}

/** The reader gives an error cell as an empty one. Retyped as a formula's text, it keeps its value. */
function withErrorsAsText(bytes: Uint8Array): Uint8Array {
  const parts = Object.entries(unzipSync(bytes, { filter: ({ name }) => isXml(name) })).map(
    ([name, xml]) =>
      [name, strToU8(strFromU8(xml).replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)["']e["']/g, '$1"str"'))] as const,
  );
  return zipSync(Object.fromEntries(parts), { level: 0 });
}

const isError = (cell: unknown) => typeof cell === 'string' && ERROR_VALUE.test(cell);

/** A, B, … Z, AA, from 0. */
const columnName = (index: number): string =>
  index < 0 ? '' : columnName(Math.floor(index / 26) - 1) + String.fromCharCode(65 + (index % 26));

function errorWarning(rows: unknown[][]): string | undefined {
  const row = rows.findIndex((cells) => cells.some(isError));
  if (row < 0) return undefined;
  const column = rows[row].findIndex(isError);
  const later = rows.flat().filter(isError).length - 1;
  const others = later > 0 ? `, like ${plural(later, 'later cell')} with an error` : '';
  return `Cell ${columnName(column)}${row + 1} holds the error ${String(rows[row][column])} and was read as empty${others}.`;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON() ?? '';
  if (typeof cell === 'string') return ERROR_VALUE.test(cell) ? '' : cell.replace(/\s/g, ' ');
  return typeof cell === 'number' || typeof cell === 'boolean' ? String(cell) : '';
}

export async function readWorkbook(bytes: Uint8Array) {
  try {
    checkArchive(bytes);
    const sheets = await readXlsxFile(new Uint8Array(withErrorsAsText(bytes)).buffer);
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      text: data.map((row) => row.map(cellText).join('\t')).join('\n'),
      errorWarning: errorWarning(data),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    // The reader calls itself for each piece of a sheet, and runs out of stack on a very long one.
    if (/call stack|recursion/i.test(String(error))) throw new InputError(TOO_LARGE);
    throw new InputError(
      'The workbook is damaged. Open it in a spreadsheet program, and save it again as .xlsx or CSV.',
    );
  }
}
