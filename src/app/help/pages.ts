/** The pages of the help: the Markdown files under `docs`, in reading order. */
import { sectionsOf, type Section } from './sections';

export interface Page {
  /** As `theory/stability`. */
  path: string;
  title: string;
  sections: Section[];
}

const SOURCES = import.meta.glob<string>('../../../docs/{theory,panels,manual,reference}/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const FOUND = Object.entries(SOURCES).map(([file, markdown]): Page => {
  const path = file.slice('../../../docs/'.length, -'.md'.length);
  const sections = sectionsOf(markdown);
  return { path, title: sections.at(0)?.heading ?? path, sections };
});

/** The address of a link's target, as `reference/links#embedding`. It need not be a page of the help. */
export function addressOf(href: string, fromPath: string): string {
  const { pathname, hash } = new URL(href, `file:///docs/${fromPath}.md`);
  return pathname.replace(/^\/docs\/|\.md$/g, '') + decodeURIComponent(hash);
}

/** The opening page, then those that it links to in that order, and then the rest by title. */
function pagesIn(folder: string, opening?: string): Page[] {
  const first = FOUND.find(({ path }) => path === `${folder}/${opening}`);
  const links = first?.sections.flatMap(({ markdown }) => [...markdown.matchAll(/\]\(([\w-]+)\.md/g)]) ?? [];
  const order = [opening, ...links.map(([, name]) => name)].map((name) => `${folder}/${name}`);
  const rank = ({ path }: Page) => (order.includes(path) ? order.indexOf(path) : order.length);
  return FOUND.filter(({ path }) => path.startsWith(`${folder}/`)).sort(
    (a, b) => rank(a) - rank(b) || a.title.localeCompare(b.title, 'en'),
  );
}

export const PARTS = [
  { name: 'Theory', summary: 'A short course, with live figures.', pages: pagesIn('theory', 'README') },
  { name: 'Panels', summary: 'How to read each chart and table.', pages: pagesIn('panels', 'README') },
  { name: 'Manual', summary: 'How to use the app.', pages: pagesIn('manual', 'guide') },
  { name: 'Reference', summary: 'Definitions, formats, checks and limits.', pages: pagesIn('reference') },
];

export const PAGES = PARTS.flatMap(({ pages }) => pages);

export const partOf = (page: Page) => PARTS.find(({ pages }) => pages.includes(page));

export function locate(address: string): { page?: Page; section?: Section } {
  const [path, anchor] = address.split('#');
  const page = PAGES.find((candidate) => candidate.path === path);
  return { page, section: page?.sections.find((candidate) => candidate.anchor === anchor) };
}

export const addressIn = ({ path }: Page, { level, anchor }: Section) =>
  level === 1 ? path : `${path}#${anchor}`;
