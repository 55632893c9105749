import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addressIn, PAGES } from './pages';
import { search } from './search';
import { wordsIn } from './words';

const found = (query: string) => search(query).map(({ page, section }) => addressIn(page, section));

describe('the words of a text', () => {
  it.each([
    ['β', 'beta', '$\\beta$', 'Beta'],
    ['Δt', 'dt', '\\Delta t', 'delta t'],
    ['ωΔt', 'omega dt', '\\omega \\Delta t', 'omegaDt'],
    ['ρ∞', 'rho infinity', '\\rho_\\infty', 'rhoInfinity'],
    ['HHT-α', 'hht alpha'],
    ['generalised', 'generalized'],
    ['Newmark’s frequencies', "newmark's frequency", 'What is the Newmark frequency?'],
    ['Padé', 'pade'],
  ])('are the same for %s and its other spellings', (first, ...others) => {
    for (const other of others) expect(wordsIn(other)).toEqual(wordsIn(first));
  });
});

describe('the search', () => {
  it.each([
    ['critical step', 'theory/stability#the-critical-step'],
    ['generalised alpha', 'theory/dissipation#generalized-α'],
    ['β', 'theory/newmark#the-derivation'],
    ['CQC', 'theory/spectra#combining-the-modes'],
    ['amplif', 'theory/amplification-matrix'],
    ['bukling', 'theory/modes#buckling'],
    ['QR code', 'reference/links#qr-code'],
  ])('has among its first five for "%s" the section %s', (query, address) => {
    expect(found(query).slice(0, 5)).toContain(address);
  });

  it('finds every page by its title', () => {
    for (const { title, path } of PAGES) expect(found(title), title).toContain(path);
  });

  it('quotes the sentence that fits, without its links', () => {
    const [{ excerpt }] = search('false strain steel');
    expect(excerpt).toMatch(/^At only 5° .* steel\.$/);
    for (const hit of search('mode')) expect(hit.excerpt).not.toMatch(/\]\(|\$\$|```/);
  });

  it('finds nothing for nonsense, and takes any text', () => {
    for (const query of ['qqzzxx', ' ', '\\', 'the']) expect(found(query)).toEqual([]);
    const isShort = (query: string) => search(query).length <= 30;
    fc.assert(fc.property(fc.string({ unit: 'grapheme' }), isShort), { seed: 1, numRuns: 50 });
    expect(isShort('constructor __proto__')).toBe(true);
  });
});
