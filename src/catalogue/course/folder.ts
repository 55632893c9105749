/** The course folder, as the page and the command line both read it. */
import { InputError } from '../../math/errors';
import type { Outcome } from '../../records/files/opened-file';
import type { Layout } from '../../records/layout';

export interface Folder {
  /** Throws an InputError whose message calls the file "it". */
  read(name: string): Promise<Uint8Array<ArrayBuffer>>;
  parseRecord(file: Blob, layout: Layout): Promise<Outcome>;
}

export const NOT_IN_FOLDER = 'It is not in the course folder.';

const LONGEST_NAME = 200;

/** Some hosts decode a path twice, so % is out. Some take `..;` for `..`, so no part starts with a dot. */
const isPart = (part: string) => /^[^\s.]/.test(part) && !/[\\:?#%\p{Cc}\p{Cs}]/u.test(part);

/** A name is a path that stays inside the folder. */
export function checkName(name: string): string {
  if (name.length > LONGEST_NAME) throw new InputError(`A name may have up to ${LONGEST_NAME} characters.`);
  if (name.split('/').every(isPart)) return name;
  throw new InputError(
    'A name is a path inside the course folder, such as records/kobe.at2. No part of it may start with a dot or a space, or hold \\ : ? # or %.',
  );
}

/** The name of the file to which a path in another file leads. One that leaves the folder fails `checkName`. */
export function nameBeside(file: string, path: string): string {
  if (/^[/\\]/.test(path)) return path;
  const parts = file.split('/').slice(0, -1);
  for (const part of path.split(/[/\\]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

export const isJson = (name: string) => /\.json$/i.test(name);

/** In a message. A link can give a name of any length. */
export const cite = (name: string) => `“${name.slice(0, LONGEST_NAME)}”`;

/** The file's name without its folder and its extension, with spaces for underscores. */
export const titleFrom = (name: string) => name.replace(/^.*\/|\.[^./]*$/g, '').replaceAll('_', ' ');
