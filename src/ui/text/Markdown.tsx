import { memo } from 'react';
import ReactMarkdown, { type Components, type ExtraProps } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import Tex, { InlineTex } from '../controls/Tex';
import './markdown.css';

const PLUGINS = [remarkGfm, remarkMath];

/** The TeX in a `code` element that remark-math has made. */
function formulaIn(code: ExtraProps['node']): string | undefined {
  const [text] = code?.children ?? [];
  const isMath = String(code?.properties.className).includes('language-math');
  return isMath ? (text?.type === 'text' ? text.value : '') : undefined;
}

/** A text may come from a link, so HTML stays text, a picture is never fetched, and only web links are followed. */
const GUARDED: Components = {
  a: ({ href = '', children }) =>
    /^https?:\/\//i.test(href) ? (
      <a href={href} target="_blank" rel="noopener noreferrer">
        {children}
      </a>
    ) : (
      children
    ),
  img: ({ alt }) => alt,
  code({ node, children }) {
    const formula = formulaIn(node);
    return formula === undefined ? <code>{children}</code> : <InlineTex>{formula}</InlineTex>;
  },
  pre({ node, children }) {
    const [code] = node?.children ?? [];
    const formula = code?.type === 'element' ? formulaIn(code) : undefined;
    return formula === undefined ? <pre>{children}</pre> : <Tex>{formula}</Tex>;
  },
};

/** Within a button there can be no paragraph and no link. */
const INLINE: Components = { p: ({ children }) => children, a: ({ children }) => children };

interface Props {
  children: string;
  className?: string;
  isInline?: boolean;
  /** For the app's own texts only, as these replace the guards. */
  components?: Components;
}

/** Markdown with TeX between dollar signs. Its libraries are large, so import this lazily. */
export const Markdown = memo(function Markdown({ children, className = '', isInline, components }: Props) {
  const Tag = isInline ? 'span' : 'div';
  return (
    <Tag className={`markdown ${className}`}>
      <ReactMarkdown
        remarkPlugins={PLUGINS}
        components={{ ...GUARDED, ...(isInline && INLINE), ...components }}
      >
        {children}
      </ReactMarkdown>
    </Tag>
  );
});
