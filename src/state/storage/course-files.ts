/** The files of the course folder beside the app. The host is always asked first, and a copy is kept for use offline. */
import { checkName, NOT_IN_FOLDER } from '../../catalogue/course/folder';
import { InputError } from '../../math/errors';
import { LIMITS } from '../../scenario/schema/limits';
import { currentEmbed } from '../embed';

const CACHE = 'timestep-lab-course';

/** A host that sends nothing for so long is taken to be out of reach. */
const PATIENCE_MS = 15_000;

type Bytes = Uint8Array<ArrayBuffer>;

/** The host has no such file to give. */
export class AbsentError extends InputError {}

/** Many hosts answer a request for a file that they lack with the home page. */
const isPage = (bytes: Bytes) =>
  /^\s*<(!doctype html|html)/i.test(new TextDecoder().decode(bytes.subarray(0, 200)));

async function download(url: string, limit: number): Promise<Bytes> {
  const stop = new AbortController();
  const giveUpLater = () => setTimeout(() => stop.abort(), PATIENCE_MS);
  let timer = giveUpLater();
  try {
    const response = await fetch(url, { redirect: 'manual', cache: 'no-cache', signal: stop.signal });
    if (response.type === 'opaqueredirect')
      throw new AbsentError('The host redirects the request for it, and redirects are not followed.');
    if (response.status >= 500) throw new Error(response.statusText);
    if ([404, 410].includes(response.status)) throw new AbsentError(NOT_IN_FOLDER);
    if (!response.ok) throw new AbsentError(`The host refuses it, with status ${response.status}.`);
    const reader = response.body?.getReader();
    const chunks: Bytes[] = [];
    let size = 0;
    for (let chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
      size += chunk.length;
      if (size > limit) {
        stop.abort();
        throw new InputError(`It is larger than ${limit / 1e6} MB.`);
      }
      clearTimeout(timer);
      timer = giveUpLater();
    }
    const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
    if (isPage(bytes)) throw new AbsentError(NOT_IN_FOLDER);
    return bytes;
  } finally {
    clearTimeout(timer);
  }
}

/** Plain HTTP and some private windows have no caches, and one can be full. */
async function inCache<T>(action: (cache: Cache) => Promise<T>): Promise<T | undefined> {
  try {
    return currentEmbed() ? undefined : await action(await caches.open(CACHE));
  } catch {
    return undefined;
  }
}

export async function fetchCourseFile(name: string, limit = LIMITS.fileBytes): Promise<Bytes> {
  const path = checkName(name).split('/').map(encodeURIComponent).join('/');
  const url = new URL(`course/${path}`, location.href).href;
  // The service worker answers from any cache that has the address, so the copy goes under another.
  const key = `${url}?copy`;
  try {
    const bytes = await download(url, limit);
    await inCache((cache) => cache.put(key, new Response(bytes)));
    return bytes;
  } catch (error) {
    if (error instanceof InputError) {
      await inCache((cache) => cache.delete(key));
      throw error;
    }
    const copy = await inCache(async (cache) => (await cache.match(key))?.arrayBuffer());
    if (copy) return new Uint8Array(copy);
    throw new AbsentError('The host did not send it. Check your connection, and reload the page.');
  }
}
