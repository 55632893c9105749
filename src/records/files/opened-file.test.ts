import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { OpenedFile } from './opened-file';

const workbook = (sheets) =>
  writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
const open = (bytes, layout = {}) => new OpenedFile(new Blob([bytes])).read(layout);

const TABLE = [
  [],
  [null, 'A title'],
  [null, 'Time\n(s)', 'Acc (g)'],
  [null, 0, 0.1],
  [null, 0.02, '-0.2'],
  [null, 0.04, 1e-7],
];

it('reads the sheet that holds a record, wherever its table starts, and names the others', async () => {
  const { file, marks } = await open(await workbook({ Notes: [['Made up']], Empty: [], Run: TABLE }));
  expect(file.channels).toMatchObject([
    {
      name: 'Acc (g)',
      unit: 'g',
      values: Float64Array.of(0.1, -0.2, 1e-7),
      warnings: ['This is the sheet "Run". The workbook also has "Notes".'],
    },
  ]);
  expect(marks).toMatchObject({ sheet: 'Run', firstLine: 4, timeColumn: 2, valueColumn: 3 });
});

it('takes a sheet by its name or its number', async () => {
  const bytes = await workbook({ 1999: TABLE, 2020: [[5], [-6]] });
  for (const sheet of ['2020', 2020, 2])
    expect((await open(bytes, { sheet })).file.channels[0].values[0]).toBe(5);
  expect((await open(bytes, { sheet: 'Third' })).refusal.message).toMatch(/no sheet "Third".*"1999"/);
});

it('names the row of an empty cell', async () => {
  const { file } = await open(await workbook({ Run: [['acc'], [1], [-1], [null], [2]] }));
  expect(file.channels[0].warnings[0]).toMatch(/^Line 4 has no value/);
  const { refusal } = await open(await workbook({ Run: TABLE.with(4, [null, 0.02]) }));
  expect(refusal).toMatchObject({ line: 5, isLayout: true });
});

/** The writer has no error cells, so one takes the place of each 999. */
async function withErrors(rows, error) {
  const parts = unzipSync(await workbook({ Run: rows }));
  const path = 'xl/worksheets/sheet1.xml';
  const cell = `<c r="$1" t="e"><f>NA()</f><v>${error}</v></c>`;
  parts[path] = strToU8(strFromU8(parts[path]).replace(/<c r="(\w+)"[^>]*><v>999<\/v><\/c>/g, cell));
  return zipSync(parts);
}

it('names an error cell at the end of a column', async () => {
  const { file } = await open(await withErrors([['acc'], [1], [-1], [999]], '#N/A'));
  expect(file.channels[0].values).toEqual(Float64Array.of(1, -1));
  expect(file.channels[0].warnings).toEqual(['Cell A4 holds the error #N/A and was read as empty.']);
});

it('counts the later error cells', async () => {
  const rows = [...TABLE, [null, 999, 999], [null, 999, 999]].map((row) => [...Array(26).fill(null), ...row]);
  const { file } = await open(await withErrors(rows, '#DIV/0!'));
  expect(file.channels[0].warnings).toEqual([
    'Cell AB7 holds the error #DIV/0! and was read as empty, like 3 later cells with an error.',
  ]);
});

it('refuses an error cell beside a time, by its row', async () => {
  const { refusal } = await open(await withErrors([...TABLE, [null, 0.06, 999]], '#REF!'));
  expect(refusal.line).toBe(7);
  expect(refusal.message).toMatch(/Cell C7 holds the error #REF!/);
});

it('warns of a guessed code page only where it shows in a name', async () => {
  const warningsOf = async (text) => (await open(Buffer.from(text, 'latin1'))).file.channels[0].warnings;
  expect(await warningsOf('t;Süd\n0;1\n0.1;-1')).toEqual([expect.stringMatching(/Windows-1252/)]);
  expect(await warningsOf('Süd\nt;a (m/s²)\n0;1\n0.1;-1')).toEqual([]);
});

it.each([
  [zipSync({ 'record.txt': new Uint8Array(9) }), /ZIP archive/],
  [zipSync({ 'xl/workbook.xml': new Uint8Array(9) }), /damaged/],
  [Uint8Array.of(0x50, 0x4b, 3, 4, 0), /damaged/],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /old \.xls/],
])('refuses what only looks like a workbook (%#)', async (bytes, cause) => {
  expect((await open(bytes)).refusal.message).toMatch(cause);
});
