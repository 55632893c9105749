import { beforeEach, expect, it, vi } from 'vitest';
import { createChannel, PATIENCE_MS } from './channel';

let calls, terminated, channel;

beforeEach(() => {
  vi.useFakeTimers();
  [calls, terminated] = [[], 0];
  channel = createChannel(() => ({
    analyse: (scenario) => new Promise((resolve, reject) => calls.push({ scenario, resolve, reject })),
    terminate: () => terminated++,
  }));
});

async function answer(index) {
  calls[index].resolve({ result: calls[index].scenario });
  await vi.advanceTimersByTimeAsync(0);
}

it('skips the requests that a newer one has replaced', async () => {
  ['a', 'b', 'c'].forEach((scenario) => channel.request(scenario));
  await answer(0);
  await answer(1);
  expect(calls.map(({ scenario }) => scenario)).toEqual(['a', 'c']);
  expect(channel.store.getState()).toMatchObject({ status: 'ready', answer: { result: 'c' } });
  expect(terminated).toBe(0);
});

it('stops a long run that is out of date, and ignores its late answer', async () => {
  channel.request('a');
  vi.advanceTimersByTime(PATIENCE_MS);
  expect(channel.store.getState().status).toBe('long');
  channel.request('b');
  await answer(1);
  await answer(0);
  expect([terminated, channel.store.getState().answer.result]).toEqual([1, 'b']);
});

it('keeps the last answer through a failure, and starts a new worker', async () => {
  channel.request('a');
  await answer(0);
  channel.request('b');
  calls[1].reject(new Error('out of memory'));
  await vi.advanceTimersByTimeAsync(0);
  expect(channel.store.getState()).toMatchObject({
    answer: { result: 'a' },
    fault: { message: expect.stringContaining('out of memory') },
  });
  channel.request('c');
  await answer(2);
  expect(channel.store.getState()).toMatchObject({ answer: { result: 'c' }, fault: undefined });
});

it('answers during a drag, even if a new worker needs longer than its patience', async () => {
  let startedAt = 0;
  for (let time = 0, seen = 1; !channel.store.getState().answer && time < 10 * PATIENCE_MS; time += 20) {
    channel.request(`at ${time}`);
    if (calls.length > seen) [seen, startedAt] = [calls.length, time];
    if (time - startedAt >= 1.5 * PATIENCE_MS) await answer(calls.length - 1);
    await vi.advanceTimersByTimeAsync(20);
  }
  expect(channel.store.getState().answer).toBeDefined();
  expect(terminated).toBe(1);
});
