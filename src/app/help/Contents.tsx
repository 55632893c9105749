import { HelpLink } from './HelpLink';
import { addressIn, PARTS, type Page } from './pages';

function Outline({ page }: { page: Page }) {
  const sections = page.sections.filter(({ level }) => level === 2);
  return (
    sections.length > 0 && (
      <ul>
        {sections.map((section) => (
          <li key={section.anchor}>
            <HelpLink to={addressIn(page, section)}>{section.heading}</HelpLink>
          </li>
        ))}
      </ul>
    )
  );
}

const reveal = (link: HTMLAnchorElement | null) => link?.parentElement?.scrollIntoView({ block: 'nearest' });

/** Every page, and the sections of the one that is open. */
export function Contents({ className, open }: { className: string; open?: Page }) {
  return (
    <nav className={`help-contents ${className}`} aria-label="Contents">
      {PARTS.map(({ name, summary, pages }) => (
        <div key={name}>
          <h2>{name}</h2>
          {!open && <p className="soft">{summary}</p>}
          <ul>
            {pages.map((page) => (
              <li key={page.path}>
                <HelpLink to={page.path} {...(page === open && { 'aria-current': 'page', ref: reveal })}>
                  {page.title}
                </HelpLink>
                {page === open && <Outline page={page} />}
              </li>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
