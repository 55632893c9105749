import { Markdown } from '../../ui/text/Markdown';
import { HelpLink } from './HelpLink';
import { addressIn, partOf } from './pages';
import type { Hit } from './search';

export function SearchResults({ hits }: { hits: Hit[] }) {
  if (hits.length === 0) {
    return (
      <p className="help-results">
        No section has all these words. Try fewer, or look in the{' '}
        <HelpLink to="theory/glossary">glossary</HelpLink>.
      </p>
    );
  }
  return (
    <ol className="help-results" aria-label="Search results">
      {hits.map(({ page, section, excerpt }) => (
        <li key={addressIn(page, section)}>
          <HelpLink to={addressIn(page, section)}>
            <strong>{section.heading}</strong>{' '}
            <span className="soft">
              {partOf(page)?.name}
              {section.level > 1 && ` › ${page.title}`}
            </span>
          </HelpLink>
          <Markdown>{excerpt}</Markdown>
        </li>
      ))}
    </ol>
  );
}
