/**
 * A link's fragment is `#/LAB?s=1.DATA`. DATA is the short JSON of { scenario, view }, compressed as a zlib
 * stream and written in base64url. The 1 is the version of this wrapping; the scenario has its own.
 */
import { Inflate, strFromU8, strToU8, zlibSync } from 'fflate';
import { InputError } from '../../math/errors';
import { parseJson } from '../files/json';
import { LIMITS } from '../schema/limits';
import type { Scenario } from '../schema/schema';
import { isRecord } from '../schema/validation';
import { nameOf } from './named-records';
import { shortDocument } from './short';

const LINK_VERSION = 1;

/** By its route. */
export const LAB_NAMES = {
  integrate: 'Integrate',
  accuracy: 'Accuracy',
  modes: 'Modes',
  spectra: 'Spectra',
  statics: 'Statics',
  ground: 'Ground',
  solvers: 'Solvers',
};

export type Lab = keyof typeof LAB_NAMES;

export const LABS = Object.keys(LAB_NAMES) as Lab[];

/** JSON as the value of a link's parameter. */
export function pack(json: string): string {
  const packed = zlibSync(strToU8(json), { level: 6 });
  const base64 = btoa(strFromU8(packed, true));
  return `${LINK_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export function toFragment(lab: Lab, document: { scenario: Scenario; view: object }): string {
  return `#/${lab}?s=${pack(JSON.stringify(shortDocument(document)))}`;
}

/** Packing more values than this at every edit would be felt. */
const QUICK_VALUES = 20_000;

/** Stops counting at the limit, so a long record costs no more than a short one. */
export function isQuickToPack(scenario: Scenario): boolean {
  let left = QUICK_VALUES;
  const fits = (value: unknown): boolean =>
    typeof value === 'object' && value !== null
      ? !!nameOf(value) || (Array.isArray(value) ? value : Object.values(value)).every(fits)
      : --left >= 0;
  return fits(scenario);
}

export function splitFragment(fragment: string): { route: string; parameters: URLSearchParams } {
  const [, route = '', query = ''] = /^#?\/?([^?]*?)\/?(?:\?(.*))?$/s.exec(fragment) ?? [];
  // A plus is kept, as in 1e+3.
  return { route, parameters: new URLSearchParams(query.replaceAll('+', '%2B')) };
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

/** Unpacks a little at a time, so that a small link cannot grow without bound. */
function inflate(stream: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  for (let at = 0; at < stream.length; at += 4096) {
    inflater.push(stream.subarray(at, at + 4096), at + 4096 >= stream.length);
    if (size > LIMITS.unpackedLinkBytes) {
      throw new InputError(`This link unpacks to more than ${LIMITS.unpackedLinkBytes / 1e6} MB.`);
    }
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

function unpackText(data: string): string | undefined {
  try {
    const packed = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
    const bytes = inflate(packed.subarray(2, -4));
    // fflate does not verify the checksum, and one changed letter can change a number.
    const checksum = new DataView(packed.buffer).getUint32(packed.length - 4);
    return bytes.length > 0 && checksum === adler32(bytes) ? strFromU8(bytes) : undefined;
  } catch (error) {
    if (error instanceof InputError) throw error;
    return undefined;
  }
}

/** The reverse of `pack`. Punctuation that came along from the end of a sentence is ignored. */
export function unpack(value: string): Record<string, unknown> {
  const [, version, data] = /^(\d+)\.([\w-]+)[.,;:)\]>\s]*$/.exec(value) ?? [];
  if (Number(version) > LINK_VERSION) throw new InputError('This link was made by a newer Timestep Lab.');
  const text = data && unpackText(data);
  const content = text && parseJson(text);
  if (!isRecord(content)) {
    throw new InputError('This link is damaged or cut off. Ask for it again, and copy it to its very end.');
  }
  return content;
}
