import { memo, useState } from 'react';
import { plural } from '../../../scenario/numbers';
import { applyRemedy } from '../../../state/methods';
import { useFocus } from '../../../state/store';
import { Button } from '../../../ui/controls/Button';
import { Banner, VerdictBanner } from '../../../ui/layout/Banner';
import { useIsShown } from '../../../ui/layout/parts';
import { focusIn, type Response } from './response';

/** Further notes wait behind a button, so that the charts keep their room. */
const SHOWN_NOTES = 2;

/** The method to speak of: the one in focus, or another if that is worse off. */
function subjectOf({ methods }: Response, focused: number): number {
  const rank = (i: number) => (methods[i].verdict.tone !== 'stable' ? 2 : +!!methods[i].verdict.isDoubtful);
  // Of those in trouble the one with the least critical step, whose remedy cures the others too.
  const [worst] = [...methods.keys()].sort(
    (i, j) => rank(j) - rank(i) || methods[i].criticalStep - methods[j].criticalStep || 0,
  );
  return rank(worst) > rank(focused) ? worst : focused;
}

export const VerdictBar = memo(function VerdictBar({ response }: { response?: Response }) {
  const focus = useFocus();
  const [showsAll, setShowsAll] = useState(false);
  const isShown = useIsShown('verdict');
  if (!response) return <VerdictBanner tone="info">Starting the solver…</VerdictBanner>;
  const { methods, styles, notes } = response;
  const index = focusIn(response, focus);
  const subject = subjectOf(response, index);
  const { sentence, remedy, isCoarse, isDoubtful } = methods[subject].verdict;
  const isCautious = subject !== index || notes.length > 0 || isCoarse || isDoubtful;
  const hidden = showsAll ? 0 : notes.length - SHOWN_NOTES;
  const name = (i: number) => methods.length > 1 && <strong>{styles[i].name}. </strong>;
  // A method that cannot run is a fault of the input, and no answer.
  const refused = methods.findIndex(({ verdict }) => verdict.tone === 'refused');
  if (!isShown && refused >= 0) {
    return (
      <Banner tone="error">
        {name(refused)}
        {methods[refused].verdict.sentence}
      </Banner>
    );
  }
  return (
    <VerdictBanner
      tone={methods[index].verdict.tone !== 'stable' ? 'error' : isCautious ? 'caution' : 'good'}
      actions={
        <>
          {hidden > 0 && <Button onClick={() => setShowsAll(true)}>{plural(hidden, 'more warning')}</Button>}
          {remedy && <Button onClick={() => applyRemedy(subject, remedy)}>{remedy.label}</Button>}
        </>
      }
    >
      {notes.length > 0 && (
        <>
          {(showsAll ? notes : notes.slice(0, SHOWN_NOTES)).join(' ')}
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
    </VerdictBanner>
  );
});
