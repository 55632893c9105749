import { integratorFor } from '../../engine/integrators/registry';
import { EXAMPLE_GROUPS } from '../../catalogue/examples';

/** Without case, accents and dashes, so that “bouc-wen” finds “Bouc–Wen”. */
const plain = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\p{Pd}/gu, ' ')
    .toLowerCase();

/** The groups, with the examples that hold every word of the query. */
export function searchExamples(query: string) {
  const words = plain(query).split(/\s+/);
  return EXAMPLE_GROUPS.map(({ heading, examples }) => ({
    heading,
    examples: examples.filter(({ id, summary, scenario: { title, note, methods } }) => {
      const names = methods.map((method) => integratorFor(method).scheme.name);
      const text = plain([heading, id, summary, title, note, ...names].join(' '));
      return words.every((word) => text.includes(word));
    }),
  })).filter(({ examples }) => examples.length > 0);
}
