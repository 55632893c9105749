import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../studies/tests/fixtures/helpers';
import { exampleScreen } from '../catalogue/example';
import { EXAMPLES } from '../catalogue/examples';
import { DEFAULT_EMBED, EMBED_CONTROLS, EMBED_PANELS, embedQuery, readEmbed } from '../scenario/links/embed';
import { LABS, pack, toFragment } from '../scenario/links/link';
import { restoreDocument } from '../catalogue/restore';
import { openLink } from './open-link';

const fallback = exampleScreen(EXAMPLES[0]);

/** The order of the expressions means nothing. */
const unordered = (scenario) => ({ ...scenario, expressions: new Set(scenario.expressions) });

it('any fragment opens a valid page', () => {
  const name = fc.constantFrom(
    ...'s example held method dt duration damping watch show inspect steps count control study statics frequency t beta gamma2 alpha9 modes start embed panels controls __proto__ constructor'.split(
      ' ',
    ),
  );
  const value = fc.oneof(
    fc.string(),
    fc.double().map(String),
    fc.constantFrom('1/0', '1.AAAA', '0', '2%', '%', 'hht,exact', 'l-frame', 'true', '__proto__'),
  );
  const written = fc
    .tuple(fc.constantFrom(...LABS), fc.array(fc.tuple(name, value), { maxLength: 5 }))
    .map(([lab, pairs]) => `#/${lab}?${pairs.map((pair) => pair.join('=')).join('&')}`);
  const packed = fc
    .record({ scenario: fc.jsonValue(), view: fc.jsonValue() })
    .map((doc) => `#/integrate?s=${pack(JSON.stringify(doc))}`);
  const property = fc.property(fc.oneof(fc.string({ unit: 'binary' }), written, packed), (fragment) => {
    const { screen: page } = openLink(fragment, fallback, { examples: EXAMPLES });
    expect(LABS).toContain(page.lab);
    expect(() => restoreDocument(page)).not.toThrow();
  });
  check(property, 1000);
});

it('every example comes back whole from its link', () => {
  for (const example of EXAMPLES) {
    const { scenario, view } = exampleScreen(example);
    const { screen, problems } = openLink(toFragment('modes', { scenario, view }), fallback);
    expect({ screen: { ...screen, scenario: unordered(screen.scenario) }, problems }).toEqual({
      screen: { lab: 'modes', scenario: unordered(scenario), view },
      problems: [],
    });
  }
});

it('any choice of panels and controls comes back from its parameters', () => {
  const embeds = fc.record({
    panels: fc.subarray([...EMBED_PANELS], { minLength: 1 }),
    controls: fc.subarray([...EMBED_CONTROLS]),
    hidden: fc.array(fc.stringMatching(/^[a-z]+(-[a-z]+)*$/)),
  });
  check(
    fc.property(embeds, (embed) => {
      expect(readEmbed(new URLSearchParams(embedQuery(embed)))).toEqual({ embed, problems: [] });
    }),
  );
});

it('a panel that does not exist is named, and the usual ones stand in', () => {
  expect(openLink('#/integrate?embed&panels=chart', fallback).problems).toEqual([
    expect.stringMatching(/"panels=chart".*structure, response/),
  ]);
  expect(readEmbed(new URLSearchParams('embed&panels=chart')).embed).toEqual(DEFAULT_EMBED);
});
