import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { FOLDERS, STUDIES } from '../../catalogue/studies';
import { EMBED_PANELS } from '../../scenario/links/embed';
import { MEASURES } from '../../ui/methods/accuracy-figures';
import { locate } from './pages';
import { paragraphOn } from './paragraphs';

const within = (node: ts.Node): ts.Node[] => [node, ...node.getChildren().flatMap(within)];
const literalsIn = (node: ts.Node) =>
  within(node)
    .filter(ts.isStringLiteral)
    .map(({ text }) => text);
const slugOf = (title: string) => title.toLowerCase().replace(/\W+/g, '-');

/** An id is given in a panel's tag, or in an object or a row of a table beside its title. */
function idsAt(node: ts.Node): string[] {
  if (ts.isJsxAttribute(node)) {
    const attribute = `${node.parent.parent.tagName.getText()} ${node.name.getText()}`;
    return /(Panel|Card) id$|^HelpButton panel$/.test(attribute) ? literalsIn(node) : [];
  }
  if (ts.isObjectLiteralExpression(node)) {
    const field = (key: string) => node.properties.find(({ name }) => name?.getText() === key);
    return field('id') && field('title') ? literalsIn(field('id')) : [];
  }
  if (!ts.isArrayLiteralExpression(node) || node.elements.length < 3) return [];
  const [id, title] = node.elements.slice(-2).map((each) => (ts.isStringLiteral(each) ? each.text : ''));
  return id.includes('-') && id === slugOf(title) ? [id] : [];
}

function panelsIn(folder: string): string[] {
  const view = `src/studies/${folder}/view`;
  const files = readdirSync(view, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /(?<!\.test)\.tsx?$/.test(name),
  );
  return files.flatMap((name) => {
    const text = readFileSync(`${view}/${name}`, 'utf8');
    return within(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true)).flatMap(idsAt);
  });
}

const sectionOn = (study: string, panel?: string) => locate(paragraphOn(study, panel) ?? '').section;

describe('the paragraph that a "?" opens', () => {
  it.each(STUDIES)('exists for the study $id', ({ id }) => {
    expect(sectionOn(id)?.study).toBe(id);
  });

  it.each(Object.entries(FOLDERS))('exists for every panel in the folder %s', (folder, { studies }) => {
    const panels = panelsIn(folder);
    const { page } = locate(paragraphOn(studies[0].id));
    let study;
    // Only a paragraph under one of the folder's own studies counts.
    const described = page.sections.flatMap((section) => {
      study = section.study ?? study;
      return studies.some(({ id }) => id === study) ? section.panels : [];
    });
    expect(panels.length).toBeGreaterThan(0);
    expect(panels.filter((panel) => !described.includes(panel))).toEqual([]);
  });

  it('is looked for in each way that a view names a panel', () => {
    expect(panelsIn('solvers')).toEqual(expect.arrayContaining(['residual', 'memory', 'nested-dissection']));
  });

  it('exists for the panels that are listed outside the views', () => {
    for (const panel of EMBED_PANELS) expect(sectionOn('response', panel).panels).toContain(panel);
    for (const study of ['response', 'curves'])
      for (const { id } of MEASURES) expect(sectionOn(study, id).panels).toContain(id);
  });

  it('is that of the open study, where several have a panel of one id', () => {
    expect(sectionOn('curves', 'spectral-radius').heading).toBe('Spectral radius');
    expect(sectionOn('converter', 'spectral-radius').heading).toBe('The same ρ∞');
    expect(sectionOn('harmonic', 'phase').heading).toBe('Phase lag');
  });

  it('is shared by the studies of a lab that share a panel', () => {
    expect(sectionOn('overshoot', 'newmark-plane').heading).toBe('The β–γ plane');
  });

  it('is that of the study for an unknown panel', () => {
    expect(paragraphOn('roots', 'no-such-panel')).toBe('panels/accuracy#roots');
  });
});
