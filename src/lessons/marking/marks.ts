/** Marks that are worked out again from the answers, and their table. */
import { getOrCompute, sumOf } from '../../math/lists';
import type { Cell, Table } from '../../scenario/files/table';
import { judge, type Value } from '../judge';
import { isTask, markedQuestionsOf, pointsOf, type Lesson } from '../lesson';
import { outcomeOf, poseStep, type PosedStep } from '../posed-step';
import type { Solve } from '../results';
import { variantFor } from '../variants';
import { scoreOf } from '../work';
import type { HandIn } from './hand-in';

export interface Mark {
  /** Missing if the question fails for this student, which `problem` then explains. */
  isRight?: boolean;
  problem?: string;
  given?: Value;
  expected?: number;
}

export interface Marked extends Pick<HandIn, 'student' | 'at'> {
  /** One for each question that gives points. */
  marks: Mark[];
  score: ReturnType<typeof scoreOf>;
}

export async function markHandIn(
  lesson: Lesson,
  { student, at, answers }: HandIn,
  solve: Solve,
): Promise<Marked> {
  const posed = new Map<number, PosedStep>();
  const pose = (step: number) =>
    getOrCompute(posed, step, () => poseStep(lesson.steps[step], variantFor(lesson.variants, student.id)));
  const marks = new Map<number, Mark>();
  for (const { question, step, index } of markedQuestionsOf(lesson)) {
    const given = answers.at(index) ?? undefined;
    // A question without an answer is judged all the same, since its own fault may be the reason.
    const { value, problem } = await outcomeOf(() =>
      judge(question, given ?? (isTask(question) ? [] : NaN), pose(step), solve),
    );
    marks.set(index, {
      given,
      problem,
      isRight: value && value.isRight && given !== undefined,
      expected: value?.expected,
    });
  }
  return {
    student,
    at,
    marks: [...marks.values()],
    score: scoreOf(lesson, (index) => marks.get(index)?.isRight),
  };
}

/** For each question, among the students for whom it could be marked. */
export function sharesRight(lesson: Lesson, students: Marked[]): (number | undefined)[] {
  return markedQuestionsOf(lesson).map((_, i) => {
    const judged = students.filter(({ marks }) => marks[i].isRight !== undefined);
    return judged.length > 0
      ? sumOf(judged, ({ marks }) => Number(marks[i].isRight)) / judged.length
      : undefined;
  });
}

export const problemsOf = ({ marks }: Marked) =>
  marks.flatMap(({ problem }, i) => (problem ? `Question ${i + 1} could not be marked. ${problem}` : []));

export function marksTable(lesson: Lesson, students: Marked[]): Table {
  const questions = markedQuestionsOf(lesson);
  const stated = questions.filter(({ question }) => !isTask(question)).map(({ number }) => number);
  const header = [
    ...['Student ID', 'Name', 'Handed in', 'Points', 'Out of', 'Per cent'],
    ...questions.map(({ number }) => `Q${number}`),
    ...stated.flatMap((number) => [`Q${number} given`, `Q${number} expected`]),
    'Remarks',
  ];
  const rows = students.map((marked): Cell[] => {
    const { student, at, score, marks } = marked;
    return [
      ...[student.id, student.name, at, score.points, score.outOf, score.percent],
      ...marks.map(({ isRight }, i) =>
        isRight === undefined ? null : +isRight * pointsOf(questions[i].question),
      ),
      ...stated.flatMap((number) => {
        const { given, expected } = marks[number - 1];
        return [typeof given === 'number' ? given : null, expected];
      }),
      problemsOf(marked).join(' '),
    ];
  });
  const shares = sharesRight(lesson, students).map((share) => share && Number(share.toFixed(4)));
  const last: Cell[] = [null, 'Share right', null, null, null, null, ...shares];
  return { header, rows: [...rows, header.map((_, i) => last[i])] };
}
