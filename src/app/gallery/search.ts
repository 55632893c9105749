import { integratorFor } from '../../engine/integrators/registry';
import type { Entry } from '../../catalogue/course/listing';
import { EXAMPLE_GROUPS } from '../../catalogue/examples';

/** Without case, accents and dashes, so that “bouc-wen” finds “Bouc–Wen”. */
const plain = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\p{Pd}/gu, ' ')
    .toLowerCase();

function hasWords(query: string, ...texts: (string | undefined)[]): boolean {
  const text = plain(texts.join(' '));
  return plain(query)
    .split(/\s+/)
    .every((word) => text.includes(word));
}

export const searchCourse = (query: string, entries: Entry[]) =>
  entries.filter(({ name, title, summary }) => hasWords(query, 'course', name, title, summary));

/** The groups, with the examples that hold every word of the query. */
export function searchExamples(query: string) {
  return EXAMPLE_GROUPS.map(({ heading, examples }) => ({
    heading,
    examples: examples.filter(({ id, summary, scenario: { title, note, methods } }) => {
      const names = methods.map((method) => integratorFor(method).scheme.name);
      return hasWords(query, heading, id, summary, title, note, ...names);
    }),
  })).filter(({ examples }) => examples.length > 0);
}
