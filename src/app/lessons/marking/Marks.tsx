import { Download } from 'lucide-react';
import { useMemo } from 'react';
import { lessonTitle, markedQuestionsOf, pointsOf, type Lesson } from '../../../lessons/lesson';
import type { HandIn } from '../../../lessons/marking/hand-in';
import { markHandIn, marksTable, problemsOf, sharesRight, type Marked } from '../../../lessons/marking/marks';
import type { Solve } from '../../../lessons/results';
import { toCsv } from '../../../scenario/files/csv';
import { formatPercent, plural } from '../../../scenario/numbers';
import { Button } from '../../../ui/controls/Button';
import { Row, ScrollingTable } from '../../../ui/controls/Table';
import { download } from '../../../ui/export/download';
import { Alert, Banner } from '../../../ui/layout/Banner';
import { useSeries } from '../use-series';

function MarksTable({ lesson, students }: { lesson: Lesson; students: Marked[] }) {
  const questions = markedQuestionsOf(lesson);
  const shares = sharesRight(lesson, students).map((share) =>
    share === undefined ? '–' : formatPercent(share),
  );
  return (
    <ScrollingTable
      className="marks"
      aria-label="Marks"
      headings={[
        'Student ID',
        'Name',
        ...questions.map(({ number }) => `Q${number}`),
        `Of ${students[0].score.outOf}`,
      ]}
    >
      <Row className="shares" name="Share right" cells={['', ...shares, '']} />
      {students.map(({ student, marks, score }) => (
        <Row key={student.id} name={student.id}>
          <td className="left">{student.name}</td>
          {marks.map(({ isRight, given }, i) => (
            <td key={i} className={isRight ? '' : 'missed'}>
              {isRight === undefined
                ? '?'
                : given === undefined
                  ? '–'
                  : +isRight * pointsOf(questions[i].question)}
            </td>
          ))}
          <td>{score.points}</td>
        </Row>
      ))}
    </ScrollingTable>
  );
}

export function Marks({ lesson, handIns }: { lesson: Lesson; handIns: HandIn[] }) {
  const jobs = useMemo(
    () => handIns.map((handIn) => (solve: Solve) => markHandIn(lesson, handIn, solve)),
    [lesson, handIns],
  );
  const { results, problem, isDone } = useSeries(jobs);
  if (problem) return <Alert tone="error">{problem}</Alert>;
  if (!isDone) {
    return (
      <Banner tone="info" actions={<progress aria-label="Marked" value={results.length} max={jobs.length} />}>
        Marking {plural(jobs.length, 'hand-in')}…
      </Banner>
    );
  }
  const problems = results.flatMap((marked) =>
    problemsOf(marked).map((text) => `${marked.student.id}: ${text}`),
  );
  const save = () => download(`${lessonTitle(lesson)} marks`, 'csv', toCsv(marksTable(lesson, results)));
  return (
    <>
      <Banner
        tone={problems.length > 0 ? 'caution' : 'good'}
        actions={
          <Button look="primary" icon={Download} onClick={save}>
            Marks as CSV
          </Button>
        }
      >
        {plural(results.length, 'hand-in')} marked.
        {problems.length > 0 && ` ${plural(problems.length, 'answer')} could not be, as for ${problems[0]}`}
      </Banner>
      <MarksTable lesson={lesson} students={results} />
    </>
  );
}
