/** How the links, figures and tables of a page's Markdown appear in the app. */
import type { ReactNode } from 'react';
import type { Components, ExtraProps } from 'react-markdown';
import { readEmbed } from '../../scenario/links/embed';
import { splitFragment } from '../../scenario/links/link';
import { currentEmbed } from '../../state/embed';
import { closeHelp } from '../../state/help';
import { HelpLink, opensElsewhere } from './HelpLink';
import { LiveFigure } from './LiveFigure';
import { addressOf, locate } from './pages';

type Node = NonNullable<ExtraProps['node']>['children'][number];

const isOfApp = (href: string) => href.startsWith('#/');

export const isFigure = (href: string) => isOfApp(href) && !!readEmbed(splitFragment(href).parameters).embed;

const within = (node: Node): Node[] => [node, ...('children' in node ? node.children.flatMap(within) : [])];

function NewTab({ href, children }: { href: string; children: ReactNode }) {
  return (
    <a href={href} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}

export function elementsOf(path: string): Components {
  return {
    a({ href = '', children }) {
      if (isFigure(href)) return <strong>{children}</strong>;
      // An embed has no room for a lesson, and must stay what its author chose.
      if (/^https?:/.test(href) || (isOfApp(href) && currentEmbed()))
        return <NewTab {...{ href, children }} />;
      if (isOfApp(href)) {
        return (
          <a href={href} onClick={(event) => opensElsewhere(event) || closeHelp()}>
            {children}
          </a>
        );
      }
      const address = addressOf(href, path);
      // The developers' pages are in the repository only.
      return locate(address).page ? <HelpLink to={address}>{children}</HelpLink> : children;
    },

    /** A quotation that holds an embed's link is a figure's caption. */
    blockquote({ node, children }) {
      const nodes = node ? within(node) : [];
      const link = nodes
        .map((each) => ('tagName' in each ? String(each.properties.href) : ''))
        .find(isFigure);
      if (!link) return <blockquote>{children}</blockquote>;
      const text = nodes.map((each) => (each.type === 'text' ? each.value : '')).join('');
      return (
        <LiveFigure link={link} title={text.trim().split(/\.\s/)[0]}>
          {children}
        </LiveFigure>
      );
    },

    table: ({ children }) => (
      <div className="help-table" tabIndex={0}>
        <table>{children}</table>
      </div>
    ),
  };
}
