import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { INDEX_FILE } from '../catalogue/course/listing';
import { InputError } from '../math/errors';
import { folderAt, listCourse } from './course';

const HOST = '127.0.0.1';
const USUAL_PORT = 4173;

const COURSE_PATH = '/course/';

/** The index is made anew for each request, so a file that is added shows at once. */
async function sendCourseFile(directory: string, path: string, response: ServerResponse): Promise<void> {
  try {
    const name = decodeURIComponent(path);
    const body =
      name === INDEX_FILE ? (await listCourse(directory)).text : await folderAt(directory).read(name);
    response
      .writeHead(200, { 'content-type': 'application/octet-stream', 'cache-control': 'no-store' })
      .end(body);
  } catch {
    response.writeHead(404).end();
  }
}

/**
 * Serves the built app, with a course folder if one is given, and returns its URL. Without a port it takes the usual
 * one, or else any that is free.
 */
export async function serve(port?: number, course?: string): Promise<string> {
  // `dev` looks at the folder on each request, so a rebuild needs no restart.
  const app = sirv(fileURLToPath(new URL('../app', import.meta.url)), { dev: true, etag: true });
  const server = createServer((request, response) => {
    const [path] = (request.url ?? '').split('?');
    if (course === undefined || !path.startsWith(COURSE_PATH)) app(request, response);
    else void sendCourseFile(course, path.slice(COURSE_PATH.length), response);
  });
  try {
    await once(server.listen(port ?? USUAL_PORT, HOST), 'listening');
  } catch (error) {
    if (port === undefined) return serve(0, course);
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`Port ${port} is ${code === 'EADDRINUSE' ? 'in use' : 'not available'}.`, '--port');
  }
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}
