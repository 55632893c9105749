import fc from 'fast-check';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { filled, fromPlainText } from '../../lessons/texts';
import { Markdown } from './Markdown';

const html = (text) => renderToStaticMarkup(createElement(Markdown, null, text)).slice(23, -6);

it.each([
  ['<script>alert(1)</script>', '&lt;script&gt;alert(1)&lt;/script&gt;'],
  ['a <img src=x onerror=alert(1)>', '<p>a &lt;img src=x onerror=alert(1)&gt;</p>'],
  ['![a picture](https://example.org/a.png)', '<p>a picture</p>'],
  [
    '[a](javascript:alert(1)) [b](data:text/html,x) [c](//example.org) [d](#/modes) [e](mailto:e@example.org)',
    '<p>a b c d e</p>',
  ],
  [
    '[a](https://example.org)',
    '<p><a href="https://example.org" target="_blank" rel="noopener noreferrer">a</a></p>',
  ],
])('a note carries no HTML, loads nothing, and links only to the web: %s', (text, shown) => {
  expect(html(text)).toBe(shown);
});

it('plain text reads the same as Markdown', () => {
  const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" };
  const words = (text) => text.trim().split(/\s+/);
  const unit = fc.constantFrom(...'ab1.)-+=:*_`[]()<>#$~|{}&!\\ \n', '    ', '&amp;', '{{k}}', '---', '1. ');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 30 }), (text) => {
      const shown = html(filled(fromPlainText(text), new Map([['k', 1]]))).replace(/<\/?p>|<br\/>/g, '');
      expect(words(shown.replace(/&(#?\w+);/g, (_, name) => ENTITIES[name]))).toEqual(words(text));
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(html(fromPlainText('one\ntwo'))).toBe('<p>one<br/>\ntwo</p>');
});

it('a value keeps its digits if it is short, and has four if it is not', () => {
  const values = new Map(Object.entries({ k: 12345.6, T: Math.PI, x: 0.1 + 0.2 }));
  expect(filled(String.raw`{{k}} \frac{{{T}}}{2} {{x}} {{y}}`, values)).toBe(
    String.raw`12345.6 \frac{3.142}{2} 0.3 {{y}}`,
  );
});

it('an address in plain text stays whole, and is a link', () => {
  const address = 'https://example.org/~a/Newmark-beta_method#Stability';
  expect(html(fromPlainText(`See ${address}.`))).toMatch(
    new RegExp(`See <a href="${address}".*>${address}</a>\\.`),
  );
});
