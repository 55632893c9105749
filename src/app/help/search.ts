/** Searches the help, section by section. */
import MiniSearch from 'minisearch';
import { PAGES, type Page } from './pages';
import { withoutLinks, type Section } from './sections';
import { wordsIn } from './words';

export interface Hit {
  page: Page;
  section: Section;
  /** The sentence that fits best, in Markdown. */
  excerpt: string;
}

export const MOST_HITS = 30;

/** A student's question is more often answered by the theory than by a table of fields. */
const weightOf = ({ path }: Page) =>
  path.startsWith('theory/') ? 1.6 : path.startsWith('reference/') ? 0.8 : 1;

const ENTRIES = PAGES.flatMap((page) => page.sections.map((section) => ({ page, section })));

const bodyOf = ({ markdown }: Section) => withoutLinks(markdown.slice(markdown.indexOf('\n')));

function buildIndex(): MiniSearch {
  const index = new MiniSearch({
    fields: ['heading', 'title', 'body'],
    tokenize: wordsIn,
    searchOptions: {
      combineWith: 'AND',
      boost: { heading: 4, title: 1.5 },
      boostDocument: (id: number) => weightOf(ENTRIES[id].page),
      prefix: (word) => word.length > 2,
    },
  });
  index.addAll(
    ENTRIES.map(({ page, section }, id) => ({
      id,
      heading: section.heading,
      title: page.title,
      body: bodyOf(section),
    })),
  );
  return index;
}

/** The sentences of a section. A row of a table counts as one, and blocks of code or TeX as none. */
function sentencesOf(section: Section): string[] {
  return bodyOf(section)
    .replace(/^ *(```|\$\$)[^]*?^ *\1|^\|[-:| ]+$|^>/gm, '')
    .replace(/^\|(.*)\|$/gm, (_, cells: string) => `\n${cells.replace(/ +\| +/g, ' · ')}\n`)
    .split(/\n\n|\n *(?:-|\d+\.) |(?<=[.?])\s+(?=[A-Z])/)
    .map((sentence) => sentence.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
}

function excerptOf(section: Section, terms: string[]): string {
  const sentences = sentencesOf(section);
  const counts = sentences.map(wordsIn).map((words) => terms.filter((term) => words.includes(term)).length);
  return sentences[counts.indexOf(Math.max(...counts))] ?? '';
}

let index: MiniSearch | undefined;

/** Words are taken as misspelled only if no section has them all. */
export function search(query: string): Hit[] {
  index ??= buildIndex();
  const exact = index.search(query);
  const results = exact.length > 0 ? exact : index.search(query, { fuzzy: 0.25 });
  return results.slice(0, MOST_HITS).map(({ id, terms }) => {
    const entry = ENTRIES[id as number];
    return { ...entry, excerpt: excerptOf(entry.section, terms) };
  });
}
