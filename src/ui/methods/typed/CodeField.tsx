import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef } from 'react';
import type { LineFault } from '../../../engine/integrators/typed/lines';
import { faultMarks, highlighting, setFaults } from './code-marks';

interface Props {
  label: string;
  text: string;
  faults: readonly LineFault[];
  onChange: (text: string) => void;
  onBlur: () => void;
}

/** The Tab key is left to the page, so that it leads out of the field. */
export function CodeField({ label, text, faults, onChange, onBlur }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const report = useEffectEvent((typed: string) => typed !== text && onChange(typed));

  useEffect(() => {
    const view = new EditorView({
      parent: parent.current ?? undefined,
      extensions: [
        lineNumbers(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        highlighting,
        faultMarks,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label }),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (docChanged && !transactions[0].effects.some((effect) => effect.is(setFaults)))
            report(state.doc.toString());
        }),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, [label]);

  useEffect(() => {
    const view = editor.current;
    if (!view) return;
    const { doc } = view.state;
    const isCurrent = doc.eq(view.state.toText(text));
    view.dispatch({
      changes: isCurrent ? undefined : { from: 0, to: doc.length, insert: text },
      effects: setFaults.of(faults),
      annotations: Transaction.addToHistory.of(false),
    });
  }, [text, faults, label]);

  return <div ref={parent} className="code-field" onBlur={onBlur} />;
}
