import { InputError } from '../math/errors';
import { quote } from '../scenario/schema/validation';
import { LayoutError } from './errors';
import { chooseSheet, isFilled, namesOf } from './files/choose-sheet';
import { readCosmos } from './formats/cosmos';
import { readCsmip } from './formats/csmip';
import { readEsm } from './formats/esm';
import { readGeonet } from './formats/geonet';
import { readItaca } from './formats/itaca';
import { readKnet } from './formats/knet';
import { readMarked } from './formats/marked';
import { readPeer } from './formats/peer';
import { readSmc } from './formats/smc';
import { readTable } from './formats/table';
import { isMarked, type Layout } from './layout';
import type { Reader, RecordFile } from './record';
import type { Sheet } from './files/sheets';

/** From the most distinctive header to the least. */
const READERS: Reader[] = [
  readKnet,
  readEsm,
  readItaca,
  readCosmos,
  readGeonet,
  readCsmip,
  readSmc,
  readPeer,
];

/** Recognises the format by its content. */
function readLines(lines: string[], layout: Layout): RecordFile {
  if (isMarked(layout)) return readMarked(lines, layout);
  for (const read of READERS) {
    const file = read(lines);
    if (file) return file;
  }
  return readTable(lines, layout.layout);
}

/** A cell that is refused as empty may not look so to the user. */
function readSheet({ lines, errorWarning }: Sheet, layout: Layout): RecordFile {
  try {
    return readLines(lines, layout);
  } catch (error) {
    if (errorWarning && error instanceof LayoutError) error.message += ` ${errorWarning}`;
    throw error;
  }
}

export function readRecord(sheets: Sheet[], layout: Layout = {}): RecordFile {
  const sheet = chooseSheet(sheets, layout.sheet);
  if (!isFilled(sheet)) throw new InputError(`The ${sheet.name === undefined ? 'file' : 'sheet'} is empty.`);
  const file = readSheet(sheet, layout);
  // The numbers read the same in any code page, so only a name can be wrong.
  for (const { name, warnings } of file.channels) {
    if (/\P{ASCII}/u.test(name)) warnings.push(...(sheet.warnings ?? []));
    if (sheet.errorWarning) warnings.push(sheet.errorWarning);
  }
  if (sheet.name === undefined) return file;
  const others = sheets.filter((other) => other !== sheet && isFilled(other));
  if (layout.sheet === undefined && others.length > 0) {
    const warning = `This is the sheet ${quote(sheet.name)}. The workbook also has ${namesOf(others)}.`;
    for (const { warnings } of file.channels) warnings.unshift(warning);
  }
  return { ...file, format: isMarked(layout) ? file.format : 'Excel workbook' };
}
