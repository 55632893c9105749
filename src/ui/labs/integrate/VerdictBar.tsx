import { applyRemedy } from '../../../state/methods';
import { useFocus } from '../../../state/store';
import { Button } from '../../controls/Button';
import { Banner } from '../../shell/Banner';
import { focusIn, type Response } from './response';

/** The sentence about the method in focus, or about another if only that one is in trouble. */
export function VerdictBar({ response }: { response?: Response }) {
  const focus = useFocus();
  if (!response) return <Banner tone="info">Starting the solver…</Banner>;
  const { methods, styles, warnings } = response;
  const index = focusIn(response, focus);
  const troubled = methods.findIndex(({ verdict }) => verdict.tone !== 'stable');
  const isFocusSound = methods[index].verdict.tone === 'stable';
  const subject = isFocusSound && troubled >= 0 ? troubled : index;
  const { tone, sentence, remedy } = methods[subject].verdict;
  const name = (i: number) => methods.length > 1 && <strong>{styles[i].name}. </strong>;
  return (
    <Banner
      tone={tone !== 'stable' ? 'error' : warnings.length > 0 ? 'caution' : 'good'}
      actions={remedy && <Button onClick={() => applyRemedy(subject, remedy)}>{remedy.label}</Button>}
    >
      {subject !== index && (
        <>
          {name(index)}
          {methods[index].verdict.sentence}
          <br />
        </>
      )}
      {name(subject)}
      {[sentence, ...warnings.slice(0, 2)].join(' ')}
    </Banner>
  );
}
