import { Check, CircleCheck, Wand2, X } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { formatReading } from '../../lessons/gauges';
import { passes, type Exercise } from '../../lessons/lesson';
import { useStore } from '../../state/store';
import { Button } from '../../ui/controls/Button';
import Tex from '../../ui/controls/Tex';
import { useReading } from './use-reading';
import type { Screen } from '../../catalogue/screen';

export interface Progress {
  prediction?: number;
  /** A presenter may go on to the move without a prediction. */
  stage: 'predict' | 'move' | 'explain';
}

interface Props extends Progress {
  exercise: Exercise;
  screen: Screen;
  onProgress: (progress: Progress) => void;
  onShow: () => void;
}

/** Keeps a number on one line with its unit, and a symbol with its value. */
const unbroken = (text: string) =>
  text.replace(/(?<=\d) (?=%|(?:m|s|ms|kN|rad)\b)| (?==)|(?<==) /g, '\u00a0');

/** Brings a part into the dock's view when it appears, and leaves the page where it is. */
function useReveal(stage: Progress['stage']) {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const part = ref.current?.lastElementChild;
    const body = ref.current?.closest('.dock-body');
    if (!(part instanceof HTMLElement) || !body) return;
    const toEnd = part.offsetTop + part.offsetHeight - body.clientHeight + 12;
    body.scrollTo({ top: Math.min(part.offsetTop - 8, toEnd) });
  }, [stage]);
  return ref;
}

export function ExerciseCard({ exercise, screen, prediction, stage, onProgress, onShow }: Props) {
  const { question, options, answer, task, gauge, goal, explanation, equations } = exercise;
  const { reading, isCurrent, isSameModel } = useReading(gauge, screen);
  const isDragging = useStore((state) => state.isDragging);
  const isMet = isCurrent && !isDragging && passes(goal, reading);
  const isExplained = stage === 'explain';
  const ref = useReveal(stage);
  useEffect(() => {
    if (isMet && stage === 'move') onProgress({ prediction, stage: 'explain' });
  }, [isMet, stage, prediction, onProgress]);

  function option(text: string, i: number) {
    const mark = !isExplained ? undefined : i === answer ? 'right' : i === prediction ? 'wrong' : undefined;
    return (
      <button
        key={text}
        type="button"
        className={`option row ${mark ?? ''}`}
        aria-pressed={i === prediction}
        aria-disabled={isExplained}
        onClick={() => isExplained || onProgress({ prediction: i, stage: 'move' })}
      >
        <span className="grow">{text}</span>
        {mark === 'right' && <Check role="img" aria-label="The right answer" />}
        {mark === 'wrong' && <X role="img" aria-label="Not right" />}
      </button>
    );
  }

  return (
    <div className="exercise stack" ref={ref} aria-live="polite">
      <section className="stack">
        <h3>Predict</h3>
        <p>{unbroken(question)}</p>
        <div className="options stack" role="group" aria-label="Your prediction">
          {options.map(option)}
        </div>
      </section>
      {stage !== 'predict' && (
        <section className="stack">
          <h3>Try it</h3>
          <div className="row">
            <p className="grow task">{unbroken(task)}</p>
            <Button icon={Wand2} onClick={onShow}>
              Show me
            </Button>
          </div>
          <p className={`gauge row ${passes(goal, reading) ? 'met' : ''}`} aria-live="off">
            <span className="grow">{gauge.label}</span>
            <strong>
              {reading !== undefined ? formatReading(gauge, reading) : isCurrent ? 'no result' : '…'}
            </strong>
            {passes(goal, reading) && <CircleCheck role="img" aria-label="Reached" />}
          </p>
          {!isSameModel && (
            <p className="problem">This is no longer the lesson’s model. Start the step again.</p>
          )}
        </section>
      )}
      {isExplained && (
        <section className="stack">
          <h3>
            {prediction === undefined
              ? 'Why'
              : prediction === answer
                ? 'Why you were right'
                : 'Why it turned out otherwise'}
          </h3>
          <p>{unbroken(explanation)}</p>
          {equations.map((equation) => (
            <Tex key={equation}>{equation}</Tex>
          ))}
        </section>
      )}
    </div>
  );
}
