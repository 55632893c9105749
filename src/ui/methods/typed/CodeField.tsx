import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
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

  const stateWith = useEffectEvent((doc: string) =>
    EditorState.create({
      doc,
      extensions: [
        lineNumbers(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        highlighting,
        faultMarks,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && report(state.doc.toString())),
      ],
    }),
  );

  useEffect(() => {
    const view = new EditorView({ parent: parent.current ?? undefined, state: stateWith('') });
    editor.current = view;
    // A menu hands the focus back to its button as it closes.
    const timer = setTimeout(
      () => document.activeElement?.closest('.method-list button') && view.focus(),
      50,
    );
    return () => {
      clearTimeout(timer);
      view.destroy();
    };
  }, []);

  useEffect(() => {
    const view = editor.current;
    // Lines that come from outside start a new history, because the old one does not fit them.
    if (view && !view.state.doc.eq(view.state.toText(text))) view.setState(stateWith(text));
    view?.dispatch({ effects: setFaults.of(faults) });
  }, [text, faults]);

  return <div ref={parent} className="code-field" onBlur={onBlur} />;
}
