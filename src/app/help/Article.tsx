import { useMemo } from 'react';
import { Markdown } from '../../ui/text/Markdown';
import { HelpLink } from './HelpLink';
import { elementsOf } from './page-elements';
import { PAGES, partOf, type Page } from './pages';
import type { Section } from './sections';

function Turn({ page, rel, label }: { page?: Page; rel: string; label: string }) {
  return (
    page && (
      <HelpLink to={page.path} rel={rel}>
        <span className="soft">{label}</span> {page.title}
      </HelpLink>
    )
  );
}

/** `target` is the section that was asked for. */
export function Article({ page, target }: { page: Page; target?: Section }) {
  const elements = useMemo(() => elementsOf(page.path), [page]);
  const index = PAGES.indexOf(page);
  return (
    <article className="help-article">
      <p className="help-part">{partOf(page)?.name}</p>
      {page.sections.map((section) => (
        <section
          key={section.anchor}
          {...(section === target && {
            className: 'help-target',
            role: 'group',
            tabIndex: -1,
            'aria-label': section.heading,
          })}
        >
          <Markdown components={elements}>{section.markdown}</Markdown>
        </section>
      ))}
      <nav className="help-turn" aria-label="Pages">
        <Turn page={PAGES[index - 1]} rel="prev" label="Previous" />
        <Turn page={PAGES[index + 1]} rel="next" label="Next" />
      </nav>
    </article>
  );
}
