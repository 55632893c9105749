/** The histories that run straight between given values. */
import { defineHistory, stepDividing } from './definition';
import { polyline } from './history';

/** In s. A record at least this fine is taken as it is. */
const LONGEST_RECORD_STEP = 0.02;

export const table = defineHistory({
  name: 'Table of points',
  parameters: { points: { label: 'Time (s) and value, a pair a line', range: 'timeTable' } },
  create: ({ points }) => polyline(points),
  start: (span) => ({ points: [0, 1, 0].map((value, i): [number, number] => [i * span, value]) }),
  sampleStep: ({ points }) =>
    stepDividing((points[points.length - 1][0] - points[0][0]) / (points.length - 1), 2),
});

export const samples = defineHistory({
  name: 'Sampled values',
  parameters: {
    step: { label: 'Spacing', unit: 's', range: 'positive' },
    values: { label: 'Values, one a line', range: 'series' },
  },
  create: ({ step, values }) => polyline(values.map((value, i) => [i * step, value])),
  start: (span) => ({ step: span, values: [0, 1, -2, 1, 0] }),
  sampleStep: ({ step }) => (step <= LONGEST_RECORD_STEP * (1 + 1e-6) ? step : stepDividing(step, 1)),
});
