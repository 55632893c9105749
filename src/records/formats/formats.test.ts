import { expect, it } from 'vitest';
import { CSMIP, esm, KNET, peer, read, SHAKE, smc } from '../fixtures/files';

const PEER_VALUES = [0.1, -0.2, 0.3, -0.04];
const FILES = [
  ['PEER', peer(), 0.01, PEER_VALUES],
  ['PEER', peer('4    0.0100    NPTS, DT'), 0.01, PEER_VALUES],
  ['PEER', peer('NPTS=4, dt=1.0E-02'), 0.01, PEER_VALUES],
  ['PEER', peer().replaceAll('E+', 'D+').replaceAll('  -', '-'), 0.01, PEER_VALUES],
  ['PEER', peer().replaceAll('.', ','), 0.01, PEER_VALUES],
  ['K-NET / KiK-net', KNET, 0.01, [0.1, -0.2, 0.3, -0.2]],
  ['CSMIP V2', CSMIP, 0.02, [0.1, -0.2, 0]],
  ['USGS SMC', smc(), 0.005, [0.1, -0.2, 0]],
  ['ESM', esm(), 0.005, [0.1, -0.2, 0]],
  ['SHAKE', SHAKE, 0.02, [0.1, -0.2, 0]],
];

it.each(FILES)('reads %s (%#), however it was saved', (format, text, step, values) => {
  const copies = [
    text,
    `\uFEFF${text.replaceAll('\n', '\r\r\n')}\x1A\x1A`,
    Buffer.from(text.replaceAll('\n', '\r'), 'utf16le'),
    Buffer.from(`Données\n\n${text.replaceAll('\n', '  \n\n')}`, 'latin1'),
  ];
  for (const copy of copies)
    expect(read(copy, { channel: 1 })).toMatchObject({ format, step, values, asks: [], warnings: [] });
});

it('reads a later CSMIP channel, whose fields touch', () => {
  expect(read(CSMIP, { channel: 2 })).toMatchObject({ step: 0.005, values: [0.1, 0.2, -0.1] });
  expect(read(CSMIP).warnings[0]).toMatch(/2 channels; this is channel 1, "Chan 1: 90 Deg"/);
  expect(() => read(CSMIP, { channel: 3 })).toThrow(/no channel 3/);
});

it('reads an SMC file of uneven times', () => {
  const file = smc('1 UNCORRECTED ACCELEROGRAM', '0.17E+39', '0.0 98.0665 0.01 0.0 0.04 -98.0665');
  expect(read(file)).toMatchObject({ times: [0, 0.01, 0.04], values: [0.1, 0, -0.1] });
});

it.each([
  [peer(undefined, 'VELOCITY TIME SERIES IN UNITS OF CM/S'), /velocity record/],
  [peer(undefined, 'DISPLACEMENT TIME HISTORY IN UNITS OF CM'), /displacement record/],
  [smc('3 VELOCITY'), /velocity record/],
  [esm('DISPLACEMENT', 'cm'), /displacement record/],
  ['t,v (cm/s)\n0,1\n0.1,0', /velocity record/],
])('names what is no acceleration, even when told a unit (%#)', (text, cause) => {
  expect(read(text, { unit: 'g' }).questions[0].text).toMatch(cause);
});

it('warns of a wrong count and of trailing text', () => {
  expect(read(`${peer('NPTS= 9, DT= .01')}Thanks`).warnings).toEqual([
    expect.stringMatching(/states 9 points, but the file has 4/),
    expect.stringMatching(/from line 7/),
  ]);
});

it.each([
  [peer().replace('-.2000000E+00', '*************'), /Line 5: "\*+" is not a number/],
  [peer().replace('-.4000000E-01', '-.4000000E-'), /Line 6/],
  [peer() + peer(), /Line 7/],
  [KNET.replace('/1000', '/0'), /Scale Factor/],
  [esm('ACCELERATION RESPONSE SPECTRUM'), /spectrum/],
])('refuses a damaged file by its cause (%#)', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});
