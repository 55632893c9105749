import { defineLaw, STRETCH } from './law';

/** f = k (d − slack) while that is positive, and otherwise 0: a cable, or a brace that buckles at once. */
export const tensionOnly = defineLaw({
  name: 'Tension only',
  summary: 'It pulls once it has lengthened by the slack, and never pushes.',
  badge: 'M-7 2H0L6 -4.5',
  parameters: { slack: { label: 'Slack', unit: STRETCH, range: 'nonNegative', default: 0 } },
  opens: true,
  linearised:
    'A tension-only part that is just taut counts as stiff in both directions, so crossed braces are twice too stiff.',
  create: (k, { slack }) => ({
    stateSize: 0,
    trial(d, _, response) {
      const extension = Math.max(d - slack, 0);
      response.resultant = k * extension;
      response.stored = (k * extension ** 2) / 2;
      return d >= slack ? k : 0;
    },
  }),
  initialStiffness: (k, { slack }) => (slack > 0 ? 0 : k),
  amplitude: (_, { slack }) => 2 * slack,
  start: () => ({}),
});
