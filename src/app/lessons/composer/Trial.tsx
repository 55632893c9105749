import { Play } from 'lucide-react';
import { useMemo, useState } from 'react';
import { symbolOf } from '../../../math/expression/greek';
import { isTask, questionsOf, type Lesson } from '../../../lessons/lesson';
import type { Solve } from '../../../lessons/results';
import { formatValue } from '../../../lessons/texts';
import { faultsOf, findingsOf, samplesOf, tryVariant, type Trial } from '../../../lessons/trial';
import { plural } from '../../../scenario/numbers';
import { Button } from '../../../ui/controls/Button';
import { Dialog } from '../../../ui/controls/Popups';
import { Row, ScrollingTable } from '../../../ui/controls/Table';
import { Banner } from '../../../ui/layout/Banner';
import { useSeries } from '../use-series';
import { playDraft, useDraft } from './lesson-draft';

const SHOWN_FINDINGS = 8;

function useTrial(lesson: Lesson) {
  const jobs = useMemo(
    () =>
      samplesOf(lesson).map((sample) => async (solve: Solve): Promise<Trial> => ({
        ...sample,
        ...(await tryVariant(lesson, sample.variant, solve)),
      })),
    [lesson],
  );
  const { results, problem, isDone } = useSeries(jobs);
  const findings = [...(problem ? [problem] : []), ...faultsOf(lesson), ...findingsOf(results)];
  return { trials: results, total: jobs.length, isDone: isDone || !!problem, findings };
}

function TrialBanner({
  trials,
  total,
  isDone,
  findings,
  isBrief,
}: ReturnType<typeof useTrial> & { isBrief?: boolean }) {
  if (!isDone) {
    return (
      <Banner
        tone="info"
        actions={!isBrief && <progress aria-label="Tried" value={trials.length} max={total} />}
      >
        Trying the lesson…
      </Banner>
    );
  }
  if (findings.length > 0)
    return <Banner tone="caution">The lesson is not ready. {isBrief && findings[0]}</Banner>;
  return (
    <Banner tone="good">
      {total > 1
        ? `All ${total} variants that were tried can be answered.`
        : 'Every step runs, and can be answered.'}
    </Banner>
  );
}

/** So that no lesson is sent out untried. */
export function TrialLine({ lesson }: { lesson: Lesson }) {
  return <TrialBanner {...useTrial(lesson)} isBrief />;
}

function TrialTable({ lesson, trials }: { lesson: Lesson; trials: Trial[] }) {
  const questions = questionsOf(lesson).filter(({ question }) => !isTask(question));
  const headings = [
    'Student ID',
    ...lesson.variants.map(({ id }) => symbolOf(id)),
    ...questions.map(
      ({ question, step }) => `Answer ${step + 1}.${lesson.steps[step].questions.indexOf(question) + 1}`,
    ),
    'Preview',
  ];
  return (
    <ScrollingTable className="trials" aria-label="Variants" headings={headings}>
      {trials.map(({ student, variant, answers, problems }, i) => (
        <Row
          key={i}
          className={problems.length > 0 ? 'failed' : ''}
          title={problems.join('\n')}
          name={`${student ?? 'Ends of the ranges'}${problems.length > 0 ? ' (fails)' : ''}`}
          cells={[
            ...lesson.variants.map(({ id }) => formatValue(variant[id])),
            ...questions.map(({ index }) => formatValue(answers[index] ?? NaN)),
            student && (
              <Button
                look="quiet"
                icon={Play}
                label={`Play as ${student}`}
                onClick={() => playDraft(student)}
              />
            ),
          ]}
        />
      ))}
    </ScrollingTable>
  );
}

function TrialReport({ lesson }: { lesson: Lesson }) {
  const trial = useTrial(lesson);
  const [student, setStudent] = useState('');
  const { findings, trials } = trial;
  return (
    <>
      <TrialBanner {...trial} />
      <ul className="stack findings">
        {findings.slice(0, SHOWN_FINDINGS).map((finding) => (
          <li key={finding}>{finding}</li>
        ))}
        {findings.length > SHOWN_FINDINGS && (
          <li>And {plural(findings.length - SHOWN_FINDINGS, 'other')}.</li>
        )}
      </ul>
      <p className="soft">
        The trial does not read the page. Play each step, to see that none shows an answer.
      </p>
      {trials.length > 0 && <TrialTable {...{ lesson, trials }} />}
      {lesson.variants.length > 0 && (
        <div className="row">
          <input
            className="input"
            aria-label="Any student ID"
            placeholder="Any student ID"
            value={student}
            onChange={({ target }) => setStudent(target.value)}
          />
          <Button icon={Play} disabled={!student.trim()} onClick={() => playDraft(student)}>
            Play as this student
          </Button>
        </div>
      )}
    </>
  );
}

export function TrialDialog({ onClose }: { onClose: () => void }) {
  const lesson = useDraft((draft) => draft.lesson);
  return (
    <Dialog title="Trial of the lesson" width={760} onClose={onClose}>
      {lesson && <TrialReport lesson={lesson} />}
    </Dialog>
  );
}
