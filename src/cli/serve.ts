import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../math/errors';

const HOST = '127.0.0.1';
const USUAL_PORT = 4173;

/** Serves the built app and returns its URL. Without a port it takes the usual one, or else any that is free. */
export async function serve(port?: number): Promise<string> {
  // `dev` looks at the folder on each request, so a rebuild needs no restart.
  const server = createServer(
    sirv(fileURLToPath(new URL('../app', import.meta.url)), { dev: true, etag: true }),
  );
  try {
    await once(server.listen(port ?? USUAL_PORT, HOST), 'listening');
  } catch (error) {
    if (port === undefined) return serve(0);
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`Port ${port} is ${code === 'EADDRINUSE' ? 'in use' : 'not available'}.`, '--port');
  }
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}
