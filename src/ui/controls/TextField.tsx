import { Popover } from 'radix-ui';
import { useId, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';

interface Props {
  label: string;
  value: string;
  /** A shorter form, shown until the field has the focus. */
  brief?: string;
  /** Takes the text, or returns why it cannot. */
  onCommit: (text: string) => string | void;
  kind?: 'text' | 'number' | 'expression' | 'lines';
  /** Shown under the pointer. */
  hint?: string;
  placeholder?: string;
  rows?: number;
}

const ECHOED = 9;

/** Commits on Enter or on leaving. Text that is refused stays in the field, with the reason beside it. */
export function TextField(props: Props) {
  const { label, value, brief, hint, onCommit, kind = 'text', placeholder, rows = 4 } = props;
  const isReplaced = kind === 'number' || kind === 'expression';
  const [draft, setDraft] = useState<{ text: string; over: string; problem?: string }>();
  const [hasFocus, setFocus] = useState(false);
  const problemId = useId();
  // A draft lapses when the value changes under it, as by a slider.
  if (draft && draft.over !== value) setDraft(undefined);

  function commit(): void {
    if (!draft) return;
    const problem = draft.text === value ? undefined : onCommit(draft.text);
    setDraft(problem ? { ...draft, problem } : undefined);
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Enter' && kind !== 'lines') commit();
    if (key === 'Escape') setDraft(undefined);
  }

  // A field for a number is narrow, so a longer text is also shown whole beside it.
  const typed = draft?.text ?? value;
  const echo = isReplaced && hasFocus && typed.length > ECHOED && (draft ? typed : hint);
  const Tag = kind === 'lines' ? 'textarea' : 'input';
  return (
    <Popover.Root open={draft?.problem ? hasFocus || kind === 'lines' : !!echo}>
      <Popover.Anchor asChild>
        <Tag
          className={`input ${kind}`}
          aria-label={label}
          aria-invalid={!!draft?.problem}
          aria-errormessage={draft?.problem && problemId}
          title={draft?.problem ?? hint}
          value={draft?.text ?? (hasFocus ? value : (brief ?? value))}
          placeholder={placeholder}
          rows={kind === 'lines' ? rows : undefined}
          size={6}
          autoComplete="off"
          spellCheck={false}
          onChange={({ target }) => setDraft({ text: target.value, over: value })}
          onKeyDown={onKeyDown}
          onMouseDown={(event) => {
            if (!isReplaced || hasFocus) return;
            // Safari would put the caret where the click was, and so undo the selection that the focus makes.
            event.preventDefault();
            event.currentTarget.focus();
          }}
          onFocus={({ target }) => {
            flushSync(() => setFocus(true));
            if (isReplaced) target.select();
          }}
          onBlur={() => {
            // The reason for a refusal stays up after the first attempt to leave.
            setFocus(!!draft && !draft.problem);
            commit();
          }}
        />
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          id={problemId}
          role={draft?.problem ? 'alert' : 'tooltip'}
          className={`bubble ${draft?.problem ? 'problem' : 'echo'}`}
          side={draft?.problem ? 'bottom' : 'top'}
          sideOffset={4}
          collisionPadding={8}
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          {draft?.problem ?? echo}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
