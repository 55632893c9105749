import { CircleCheck, CircleX } from 'lucide-react';
import type { Question } from '../../../lessons/lesson';
import { attemptsLeft, type Answer } from '../../../lessons/work';
import { plural } from '../../../scenario/numbers';
import { isBeingJudged } from './answer-props';

interface Props {
  question: Question;
  answer?: Answer;
  fault?: string;
  /** Told once no attempt is left. */
  solution?: string;
}

export function QuestionFault({ fault }: { fault: string }) {
  return (
    <p className="problem">
      This question cannot be checked, but your answer is kept. Tell your lecturer: {fault}
    </p>
  );
}

/** How the last attempt went, and how many are left. */
export function AttemptLine({ question, answer, fault, solution = '' }: Props) {
  const left = attemptsLeft(question, answer);
  if (fault) return <QuestionFault fault={fault} />;
  if (isBeingJudged({ answer })) return <p className="soft">Checking…</p>;
  if (!answer?.tries) return left < Infinity && <p className="soft">You have {plural(left, 'attempt')}.</p>;
  const rest =
    left <= 0 ? solution : left < Infinity ? `You have ${plural(left, 'attempt')} left.` : 'Try again.';
  return (
    <p className={`outcome row ${answer.isRight ? 'right' : 'wrong'}`}>
      {answer.isRight ? <CircleCheck aria-hidden /> : <CircleX aria-hidden />}
      {answer.isRight ? 'Right.' : `Not right. ${rest}`}
    </p>
  );
}
