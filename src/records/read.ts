import { faultOf, InputError } from '../engine/errors';
import { checkFileSize, decodeText } from './decode';
import { readCsmip } from './formats/csmip';
import { readEsm } from './formats/esm';
import { readKnet } from './formats/knet';
import { readPeer } from './formats/peer';
import { readShake } from './formats/shake';
import { readSmc } from './formats/smc';
import { readTable } from './formats/table';
import type { Reader, RecordFile } from './record';

/** From the most distinctive header to the least. */
const READERS: Reader[] = [readKnet, readEsm, readCsmip, readSmc, readPeer, readShake];

/** Recognises the format by its content. */
export function readRecord(bytes: Uint8Array): RecordFile {
  const text = decodeText(bytes)
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/[\u200B-\u200F\uFEFF]|[^\P{Cc}\t\n]/gu, '');
  if (!text.trim()) throw new InputError('The file is empty.');
  const lines = text.split('\n');
  for (const read of READERS) {
    const file = read(lines);
    if (file) return file;
  }
  return readTable(lines);
}

/** Gives the cause of a refusal as text, which can cross from a worker. */
export async function readRecordBlob(blob: Blob): Promise<RecordFile | string> {
  try {
    checkFileSize(blob.size);
    return readRecord(new Uint8Array(await blob.arrayBuffer()));
  } catch (error) {
    return error instanceof DOMException ? 'It is not a file that can be read.' : faultOf(error).message;
  }
}
