/** The text of a file, as lines. A workbook has several sheets, and any other file is one. */
import { InputError, throwNotLoaded } from '../../math/errors';
import { checkFileSize, decodeText, encodingWarnings } from './decode';

export interface Sheet {
  /** Only a workbook's sheets have one. */
  name?: string;
  lines: string[];
  /** Doubts about its accents and symbols. */
  warnings?: string[];
  /** Names a workbook's cells with errors, such as #N/A, which are empty in the lines. */
  errorWarning?: string;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** Typographic signs become plain ones, and unseen characters go. */
export const linesOf = (text: string) =>
  text
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/[\u200B-\u200F\uFEFF]|[^\P{Cc}\t\n]/gu, '')
    .split('\n');

export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  checkFileSize(bytes.length);
  const startsWith = (signature: number[]) => signature.every((byte, i) => bytes[i] === byte);
  if (startsWith(COMPOUND_FILE)) {
    throw new InputError(
      'This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, with no password.',
    );
  }
  if (!startsWith(ZIP)) return [{ lines: linesOf(decodeText(bytes)), warnings: encodingWarnings(bytes) }];
  const { readWorkbook } = await import('./workbook').catch(throwNotLoaded);
  return (await readWorkbook(bytes)).map(({ text, ...sheet }) => ({ ...sheet, lines: linesOf(text) }));
}
