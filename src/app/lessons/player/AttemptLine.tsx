import { CircleCheck, CircleX } from 'lucide-react';
import type { Question } from '../../../lessons/lesson';
import { attemptsLeft, type Answer } from '../../../lessons/work';
import { plural } from '../../../scenario/numbers';

interface Props {
  question: Question;
  answer?: Answer;
  problem?: string;
  /** Told once no attempt is left. */
  solution?: string;
}

/** How the last attempt went, and how many are left. */
export function AttemptLine({ question, answer, problem, solution = '' }: Props) {
  const left = attemptsLeft(question, answer);
  if (problem)
    return <p className="problem">This question cannot be checked. Tell your lecturer: {problem}</p>;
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
