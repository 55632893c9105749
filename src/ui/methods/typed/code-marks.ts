/** What the editor draws on the lines: the colours of their parts, and their faults. */
import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { LineFault } from '../../../engine/integrators/typed/lines';
import { GIVENS } from '../../../engine/integrators/typed/program';
import { isFreeName } from '../../../math/expression/parse';

const TOKEN = /[#%].*|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|\p{L}[\p{L}\p{N}_]*(?=\s*(\(?))|\\/gu;

function classOf([token, bracket]: RegExpExecArray): string | undefined {
  if (/^[#%]/.test(token)) return 'comment';
  if (/^[\d.]/.test(token)) return 'number';
  if (/^[uva]1$/.test(token)) return 'result';
  if (token === 'start' || !isFreeName(token) || (bracket && /^[fr]$/.test(token))) return 'keyword';
  return GIVENS.has(token) ? 'given' : undefined;
}

const decorator = new MatchDecorator({
  regexp: TOKEN,
  decoration(match) {
    const name = classOf(match);
    return name ? Decoration.mark({ class: `code-${name}` }) : null;
  },
});

export const highlighting = ViewPlugin.define(
  (view) => ({
    marks: decorator.createDeco(view),
    update(update: ViewUpdate) {
      this.marks = decorator.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

/** The name or sign at the fault's position. Where the line has ended too early, that is its last sign. */
function marksOf(text: Text, { line, position, message }: LineFault) {
  if (!line || line > text.lines) return [];
  const { from, to, text: code } = text.line(line);
  const start = position ? Math.min(position, code.trimEnd().length) - 1 : 0;
  const length = position ? (/^[\p{L}\p{N}_]+/u.exec(code.slice(start))?.[0].length ?? 1) : to - from;
  if (to === from || start < 0) return [];
  return [
    Decoration.line({ class: 'code-faulty-line' }).range(from),
    Decoration.mark({ class: 'code-fault', attributes: { title: message } }).range(
      from + start,
      from + start + length,
    ),
  ];
}

export const setFaults = StateEffect.define<readonly LineFault[]>();

export const faultMarks = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const faults = effects.find((effect) => effect.is(setFaults))?.value;
    if (!faults) return marks.map(changes);
    return Decoration.set(
      faults.flatMap((fault) => marksOf(newDoc, fault)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});
