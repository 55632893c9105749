import { expect, it } from 'vitest';
import { createReceiver, createSender } from './parcels';

const ramp = (slope) => Float64Array.from({ length: 3000 }, (_, i) => slope * i);

it('delivers each result whole, and sends a long series only if the last result lacked it', () => {
  const [send, receive] = [createSender(), createReceiver()];
  const [a, b] = [ramp(1), ramp(2)];
  const results = [
    { runs: [{ u: a }, { u: a, gaps: [null, 1] }], short: Float64Array.of(1), names: new Set(['x']) },
    { runs: [{ u: a }, { u: b }] },
    { runs: [{ u: b }] },
    { runs: [{ u: a }] },
  ];
  const counts = results.map((result) => {
    const parcel = send(result);
    const transfer = [...parcel.series.values()].map(({ buffer }) => buffer);
    expect(receive(structuredClone(parcel, { transfer }))).toEqual(result);
    return transfer.length;
  });
  expect(counts).toEqual([1, 1, 0, 1]);
  expect(a).toEqual(ramp(1));
});
