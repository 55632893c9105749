import { memo } from 'react';
import { applyRemedy } from '../../../state/methods';
import { useFocus } from '../../../state/store';
import { Button } from '../../controls/Button';
import { Banner } from '../../shell/Banner';
import { focusIn, type Response } from './response';

/** The sentence about the method in focus, or about another if only that one is in trouble. */
export const VerdictBar = memo(function VerdictBar({ response }: { response?: Response }) {
  const focus = useFocus();
  if (!response) return <Banner tone="info">Starting the solver…</Banner>;
  const { methods, styles, warnings } = response;
  const index = focusIn(response, focus);
  // Of those in trouble the one with the least critical step, whose remedy cures the others too.
  const [troubled = -1] = [...methods.keys()]
    .filter((i) => methods[i].verdict.tone !== 'stable')
    .sort((i, j) => methods[i].criticalStep - methods[j].criticalStep);
  const isFocusSound = methods[index].verdict.tone === 'stable';
  const subject = isFocusSound && troubled >= 0 ? troubled : index;
  const { sentence, remedy, isCoarse } = methods[subject].verdict;
  const name = (i: number) => methods.length > 1 && <strong>{styles[i].name}. </strong>;
  return (
    <Banner
      tone={!isFocusSound ? 'error' : troubled >= 0 || warnings.length > 0 || isCoarse ? 'caution' : 'good'}
      actions={remedy && <Button onClick={() => applyRemedy(subject, remedy)}>{remedy.label}</Button>}
    >
      {warnings.length > 0 && (
        <>
          {warnings.slice(0, 2).join(' ')}
          <br />
        </>
      )}
      {subject !== index && (
        <>
          {name(index)}
          {methods[index].verdict.sentence}
          <br />
        </>
      )}
      {name(subject)}
      {sentence}
    </Banner>
  );
});
