/** Cuts a page of Markdown at its headings. A section is what a link, a search and a "?" lead to. */
import GithubSlugger from 'github-slugger';

export interface Section {
  /** 1 for the page's title. */
  level: number;
  heading: string;
  /** The same as on GitHub. */
  anchor: string;
  /** With its heading, and without comments. */
  markdown: string;
  /** The ids in its comments `<!-- study: ID -->` and `<!-- panel: ID ID -->`. */
  study?: string;
  panels: string[];
}

const HEADING = /^(#{1,6}) +(.+)/;
const COMMENT = /^<!--(.*)-->$/;

export const withoutLinks = (markdown: string) => markdown.replace(/\[([^[\]]*)\]\([^)\s]*\)/g, '$1');

const plainText = (heading: string) => withoutLinks(heading).replace(/`|\*\*|\b_|_\b/g, '');

export function sectionsOf(markdown: string): Section[] {
  const slugger = new GithubSlugger();
  const sections: Section[] = [];
  let isCode = false;
  for (const line of markdown.split(/\r?\n/)) {
    if (line.trimStart().startsWith('```')) isCode = !isCode;
    const [, marks, text] = (!isCode && HEADING.exec(line)) || [];
    if (marks) {
      const heading = plainText(text);
      sections.push({
        level: marks.length,
        heading,
        anchor: slugger.slug(heading),
        markdown: '',
        panels: [],
      });
    }
    const section = sections.at(-1);
    if (!section) continue;
    const [, comment] = (!isCode && COMMENT.exec(line)) || [];
    const [key, ...ids] = comment?.trim().split(/ +/) ?? [];
    if (key === 'study:') section.study = ids[0];
    if (key === 'panel:') section.panels = ids;
    if (!comment) section.markdown += `${line}\n`;
  }
  return sections;
}
