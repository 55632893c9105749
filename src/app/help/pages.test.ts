import { slug } from 'github-slugger';
import katex from 'katex';
import { existsSync, readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { analyse } from '../../catalogue/analyse';
import { exampleScreen } from '../../catalogue/example';
import { EXAMPLES } from '../../catalogue/examples';
import { asShown } from '../../catalogue/screen';
import { splitFragment } from '../../scenario/links/link';
import { openLink } from '../../state/open-link';
import { LESSONS } from '../../studies/lessons';
import { Markdown } from '../../ui/text/Markdown';
import { isFigure } from './page-elements';
import { addressOf, locate, PAGES, PARTS } from './pages';
import { sectionsOf } from './sections';

const textOf = (node) => node.value ?? node.children.map(textOf).join('');
const within = (node) => [node, ...(node.children ?? []).flatMap(within)];

/** What the Markdown parser makes of a text. */
function parse(markdown: string) {
  const nodes = [];
  const collect = ({ node }) => void nodes.push(...within(node));
  const blocks = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'p', 'ul', 'ol', 'pre', 'table', 'blockquote'];
  const components = Object.fromEntries(blocks.map((tag) => [tag, collect]));
  const outside = renderToStaticMarkup(createElement(Markdown, { components, children: markdown }));
  const tagged = (tag: RegExp) => nodes.filter(({ tagName = '' }) => tag.test(tagName));
  const code = tagged(/^code$/);
  const literal = new Set(code.flatMap(({ children }) => children));
  return {
    headings: tagged(/^h\d$/).map(textOf),
    links: tagged(/^a$/).map(({ properties }): string => properties.href),
    figures: tagged(/^blockquote$/)
      .flatMap(within)
      .map((node) => node.properties?.href ?? '')
      .filter(isFigure),
    formulas: code.filter(({ properties }) => /math/.test(properties.className)).map(textOf),
    prose:
      outside +
      nodes.flatMap((node) => (node.type === 'text' && !literal.has(node) ? node.value : [])).join(' '),
    pictures: tagged(/^img$/).length,
  };
}

const PARSED = PAGES.map((page) => ({
  page,
  parts: page.sections.map(({ markdown }) => parse(markdown)),
  whole: parse(readFileSync(`docs/${page.path}.md`, 'utf8')),
}));

function resolves(href: string, fromPath: string): boolean {
  const { pathname, hash } = new URL(href, `file:///docs/${fromPath}.md`);
  const file = `.${pathname}`;
  if (!existsSync(file)) return false;
  const anchors = hash ? sectionsOf(readFileSync(file, 'utf8')).map(({ anchor }) => `#${anchor}`) : [''];
  return anchors.includes(decodeURIComponent(hash));
}

describe('sections', () => {
  it('get the anchors that GitHub gives them', () => {
    const sections = sectionsOf('# A\n## The `beta_1` of _HHT-α_\n## A\n### [Soil–structure](x.md), again');
    expect(sections.map(({ anchor }) => anchor)).toEqual([
      'a',
      'the-beta_1-of-hht-α',
      'a-1',
      'soilstructure-again',
    ]);
  });

  it('do not start in a block of code, and lose only the comments outside one', () => {
    const code = '```sh\n# no heading\n<!-- panel: kept -->\n```\n';
    const sections = sectionsOf(`# A\r\n<!-- panel: one two -->\r\n${code}`);
    expect(sections).toMatchObject([{ panels: ['one', 'two'], markdown: `# A\n${code}\n` }]);
  });
});

describe('the pages', () => {
  it('put the chapters of the theory in the order of its first page', () => {
    const paths = PARTS[0].pages.map(({ path }) => path);
    expect(paths.slice(0, 3)).toEqual(['theory/README', 'theory/equation-of-motion', 'theory/newmark']);
    expect(paths.at(-1)).toBe('theory/bibliography');
  });

  it('are reached by relative links', () => {
    expect(addressOf('../reference/methods.md#%CE%B1-conventions', 'theory/modes')).toBe(
      'reference/methods#α-conventions',
    );
    expect(locate(addressOf('#fill', 'theory/solvers')).section?.heading).toBe('Fill');
    expect(locate(addressOf('../../README.md', 'theory/solvers')).page).toBeUndefined();
  });
});

describe.each(PARSED)('$page.path', ({ page, parts, whole }) => {
  it('reads the same in sections as it does whole', () => {
    expect(page.sections[0].level).toBe(1);
    expect(page.sections.map(({ heading }) => slug(heading))).toEqual(
      whole.headings.map((text) => slug(text)),
    );
    expect(parts.flatMap(({ links }) => links)).toEqual(whole.links);
    expect(whole.pictures, 'The app shows no pictures').toBe(0);
  });

  it('links only to pages, sections and lessons that exist', () => {
    const isSound = (href: string) => {
      if (/^https?:/.test(href) || whole.figures.includes(href)) return true;
      if (!href.startsWith('#/')) return resolves(href, page.path);
      const lesson = splitFragment(href).parameters.get('lesson');
      const { problems } = openLink(href, exampleScreen(EXAMPLES[0]), { examples: EXAMPLES });
      return problems.length === 0 && !isFigure(href) && (!lesson || LESSONS.some(({ id }) => id === lesson));
    };
    expect(whole.links.filter((href) => !isSound(href))).toEqual([]);
  });

  it('has formulas that typeset, here and on GitHub', () => {
    for (const formula of whole.formulas) {
      expect(() => katex.renderToString(formula, { strict: 'error' }), formula).not.toThrow();
      // GitHub may take these for Markdown before it typesets.
      expect(formula).not.toMatch(/\\[^a-zA-Z]|[*|]/);
    }
    expect(parts.map(({ prose }) => prose).join()).not.toMatch(/\$|\\[a-z]{2}|&lt;!--/);
  });
});

describe('a figure', () => {
  it.each(PARSED.flatMap(({ whole }) => whole.figures))('opens and solves: %s', (link) => {
    const { screen, problems } = openLink(link, exampleScreen(EXAMPLES[0]), { examples: EXAMPLES });
    expect(problems).toEqual([]);
    expect(splitFragment(link).parameters.has('example')).toBe(true);
    expect(() => analyse(asShown(screen))).not.toThrow();
  });
});
