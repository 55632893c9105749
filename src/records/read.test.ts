import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../math/errors';
import { historySchema } from '../scenario/schema/load-schema';
import { decodeText } from './files/decode';
import { cosmos, CSMIP_FILM, csmipDigital, geonet, itaca } from './fixtures/agencies';
import { CSMIP, CSV, esm, KNET, peer, read, SHAKE, smc } from './fixtures/files';
import { interpret } from './interpret';
import { readRecord } from './read';
import { checkSeries, seriesHistory } from './series';
import { linesOf } from './files/sheets';
import { guessMarks } from './table/guess';

const piece = fc.constantFrom(
  ...'0 1 7 - . , ; e E+ 1e308 1e-320 " # t g (ms) NaN'.split(' '),
  ' ',
  '\t',
  '\n',
  '\n',
);
const noise = (maxLength) => fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));
const damaged = fc
  .tuple(
    fc.constantFrom(
      peer(),
      KNET,
      CSMIP,
      smc(),
      esm(),
      SHAKE,
      CSV,
      csmipDigital(),
      CSMIP_FILM,
      cosmos(),
      geonet(),
      itaca(),
    ),
    fc.nat(2000),
    fc.nat(30),
    noise(3),
  )
  .map(
    ([text, at, cut, insert]) =>
      text.slice(0, at % text.length) + insert + text.slice((at % text.length) + cut),
  );

const place = fc.integer({ min: 1, max: 4 });
const marks = fc.record(
  {
    firstLine: place,
    lastLine: fc.integer({ min: 1, max: 30 }),
    timeColumn: place,
    valueColumn: place,
    layout: fc.constantFrom('columns', 'rows', 'pairs'),
    delimiter: fc.constantFrom('comma', 'space'),
    fieldWidth: place,
  },
  { requiredKeys: [] },
);

it('turns any bytes into a valid history or an InputError', () => {
  const bytes = fc.oneof(
    fc.uint8Array(),
    ...[noise(60), damaged].map((text) => text.map((t) => Buffer.from(t))),
  );
  const property = fc.property(
    bytes,
    fc.constantFrom('ground', 'load'),
    fc.option(fc.constant(0.01), { nil: undefined, freq: 2 }),
    fc.oneof({ arbitrary: fc.constant({}), weight: 2 }, { arbitrary: marks, weight: 1 }),
    (given, purpose, step, layout) => {
      try {
        const lines = linesOf(decodeText(given));
        const file = readRecord([{ lines }], layout.fieldWidth ? guessMarks(lines, layout) : layout);
        const { series } = interpret(file, purpose, { unit: 'g', step });
        checkSeries(series);
        historySchema.parse(seriesHistory(series));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/^[A-Z].*\.$/s);
      }
    },
  );
  fc.assert(property, { seed: 1940, numRuns: 6000 });
});

it('reads back any series in any dialect', () => {
  const series = fc.array(
    fc.integer({ min: -40000, max: 40000 }).map((n) => n / 1e4),
    { minLength: 2, maxLength: 40 },
  );
  const dialect = fc.constantFrom(
    [',', '.'],
    [', ', '.'],
    [';', ','],
    [';', '.'],
    ['\t', ','],
    ['  ', '.'],
    [' ', ','],
  );
  const property = fc.property(
    series,
    dialect,
    fc.boolean(),
    fc.constantFrom('\n', '\r\n', '\r'),
    (values, [gap, mark], isHeaded, end) => {
      const rows = values.map((value, i) => [i / 50, value].map((x) => x.toFixed(4).replace('.', mark)));
      const text = [...(isHeaded ? [['time', 'a']] : []), ...rows].map((row) => row.join(gap)).join(end);
      expect(read(text, { unit: 'g' })).toMatchObject({ step: 0.02, values, asks: [] });
    },
  );
  fc.assert(property, { seed: 1995, numRuns: 500 });
});
