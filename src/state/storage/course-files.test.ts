import { afterEach, expect, it, vi } from 'vitest';
import { fetchCourseFile } from './course-files';

function hostSends(response) {
  const fetch = vi.fn(async () => response);
  vi.stubGlobal('location', new URL('https://school.test/app/index.html#/modes'));
  vi.stubGlobal('fetch', fetch);
  return fetch;
}

afterEach(() => vi.unstubAllGlobals());

it('a file is asked for beside the app, and a name that leads elsewhere is not asked for', async () => {
  const fetch = hostSends(new Response('1'));
  expect(await fetchCourseFile('week 1/Düzce & co.csv')).toEqual(Uint8Array.of(49));
  for (const name of ['../a.csv', '//other.test/a.csv', '%2e%2e/a.csv'])
    await expect(fetchCourseFile(name)).rejects.toThrow(/inside the course folder/);
  expect(fetch.mock.calls.map(([url]) => url)).toEqual([
    'https://school.test/app/course/week%201/D%C3%BCzce%20%26%20co.csv',
  ]);
});

it.each([
  [
    'has no end',
    new Response(new ReadableStream({ pull: (out) => out.enqueue(new Uint8Array(1e5)) })),
    /larger than 1 MB/,
  ],
  ['is a web page', new Response('\n<!DOCTYPE html><title>Home</title>'), /not in the course folder/],
  ['is forbidden', new Response('', { status: 403 }), /status 403/],
  ['the host fails to send', new Response('', { status: 503 }), /did not send it/],
])('a file that %s is refused with the cause', async (_, response, cause) => {
  hostSends(response);
  await expect(fetchCourseFile('a.csv', 1e6)).rejects.toThrow(cause);
});
