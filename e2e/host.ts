import { test as base, expect } from '@playwright/test';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const PATH = '/courses/dynamics/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

export interface Host {
  url: string;
  /** Each release has its own asset names, and replaces the last. */
  release: number;
  isDown: boolean;
  /** The names of files that an upload has left out. */
  lacks?: RegExp;
  /** Whether a file that is not there is answered with the home page, as many hosts do. */
  fallsBack: boolean;
  /** A script that runs before the app's. */
  prelude?: string;
  /** The files of the course folder. A URL is a redirect. */
  course?: Record<string, string | URL>;
}

async function fileOf({ release, lacks, prelude, course }: Host, name: string) {
  if (course && name.startsWith('course/')) return course[decodeURIComponent(name.replace('course/', ''))];
  if (name === 'prelude.js') return prelude;
  const mark = `-r${release}.js`;
  const isGone = name.startsWith('assets/') && name.endsWith('.js') && !name.endsWith(mark);
  if (isGone || lacks?.test(name)) return undefined;
  const body = await readFile(`dist/app/${name.replace(mark, '.js')}`).catch(() => undefined);
  if (!body || !/\.(js|html)$/.test(name)) return body;
  const text = String(body)
    .replace(/(-[\w-]{8})\.js\b/g, `$1${mark}`)
    .replaceAll('"revision":"', `$&${release}`);
  return name === 'index.html' && prelude
    ? text.replace('<script', '<script src="prelude.js"></script>$&')
    : text;
}

/** A static host with the built app under a sub-path. */
export async function withHost(use: (host: Host) => Promise<void>): Promise<void> {
  const host: Host = { url: '', release: 1, isDown: false, fallsBack: false };
  const server = createServer(async (request, response) => {
    if (host.isDown) return request.destroy();
    let name = request.url.split('?')[0].replace(PATH, '') || 'index.html';
    let body = await fileOf(host, name);
    if (!body && host.fallsBack) body = await fileOf(host, (name = 'index.html'));
    if (!body) return response.writeHead(404).end();
    if (body instanceof URL) return response.writeHead(302, { location: body.href }).end();
    response.writeHead(200, { 'content-type': TYPES[extname(name)] ?? '', 'cache-control': 'no-store' });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host.url = `http://127.0.0.1:${server.address().port}${PATH}`;
  try {
    await use(host);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

/** A test with a host fails if the app asks any other for a file. Its page may log errors. */
export const test = base.extend<{ host: Host }>({
  host: ({ context }, use) =>
    withHost(async (host) => {
      const strays = [];
      context.on('request', (request) => request.url().startsWith(host.url) || strays.push(request.url()));
      await use(host);
      expect(strays).toEqual([]);
    }),
});
