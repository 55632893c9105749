import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { exampleScreen } from '../../catalogue/example';
import { EXAMPLES } from '../../catalogue/examples';
import { restoreDocument, unpackDocument } from '../../catalogue/restore';
import { DEFAULT_VIEW, viewSchema } from '../../catalogue/view';
import { check } from '../../studies/tests/fixtures/helpers';
import { splitFragment, toFragment, unpack } from './link';
import { LINK_VIEW } from './short';

const packedIn = (fragment) => splitFragment(fragment).parameters.get('s');
const frozen = (name) => readFileSync(new URL(`../../catalogue/fixtures/${name}`, import.meta.url), 'utf8');

it('the two masses take under 500 characters, with their title and note', () => {
  const fragment = toFragment('integrate', exampleScreen(EXAMPLES[0]));
  expect(fragment.length).toBeLessThan(500);
  expect(unpack(packedIn(fragment)).view).toEqual({ integrate: 'response' });
});

it('the frozen short link opens with every value that it left out', () => {
  const whole = JSON.parse(frozen('v1-short.json'));
  expect(unpackDocument(packedIn(frozen('v1-short.link')))).toMatchObject(whole);
});

it('every default of the view is fixed for links', () => {
  expect(Object.keys(LINK_VIEW).sort()).toEqual(Object.keys(DEFAULT_VIEW).sort());
});

it('any example comes back from its link in any view', () => {
  const values = Object.entries(viewSchema.shape).map(([key, rule]) => {
    const tried = [true, false, 0, 1, 2.5, ...(rule.unwrap().options ?? [])];
    return [key, fc.constantFrom(undefined, ...tried.filter((value) => rule.safeParse(value).success))];
  });
  const views = fc.record(Object.fromEntries(values)).map((view) => viewSchema.parse(view));
  const property = fc.property(fc.constantFrom(...EXAMPLES), views, ({ scenario: given }, view) => {
    const { expressions, ...scenario } = restoreDocument({ scenario: given }).scenario;
    const opened = unpackDocument(packedIn(toFragment('modes', { scenario: given, view })));
    expect(opened).toEqual({
      scenario: { ...scenario, expressions: expressions && expect.arrayContaining(expressions) },
      view,
    });
  });
  check(property, 200);
});
