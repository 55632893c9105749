import { InputError } from '../math/errors';
import { quote } from '../scenario/schema/validation';
import { toLesson } from '../lessons/guided';
import type { Lesson } from '../lessons/lesson';
import { MESH_LESSONS } from './response/mesh-lessons';
import { MODAL_LESSONS } from './modes/lessons';
import { NONLINEAR_LESSONS } from './response/nonlinear-lessons';
import { SECTION_LESSONS } from './soil-structure/lessons';
import { SITE_LESSONS } from './site/lessons';
import { SLOPE_LESSONS } from './slope/lessons';
import { SOLVER_LESSONS } from './solvers/lessons';
import { STATIC_LESSONS } from './statics/lessons';
import { STEP_LESSONS } from './response/step-lessons';
import { STEPPING_LESSONS } from './response/stepping-lessons';
import { TYPED_LESSONS } from './response/typed-lessons';

export const GUIDED = [
  ...STEPPING_LESSONS,
  ...TYPED_LESSONS,
  ...MESH_LESSONS,
  ...MODAL_LESSONS,
  ...NONLINEAR_LESSONS,
  ...STEP_LESSONS,
  ...STATIC_LESSONS,
  ...SITE_LESSONS,
  ...SECTION_LESSONS,
  ...SLOPE_LESSONS,
  ...SOLVER_LESSONS,
];

/** A term's course, in which each unit builds on those before it. */
export const SYLLABUS = Object.entries({
  'Stepping through time': ['period-elongation', 'stability', 'algorithmic-damping', 'order'],
  'Writing a method': ['taylor', 'find-the-bug'],
  'Many modes': ['truncation', 'srss-cqc', 'ringing', 'wave'],
  'Nonlinear structures': ['snap-through', 'operator-splitting', 'energy-momentum', 'adaptive-steps'],
  'Large models and the ground': ['step-cost', 'site-amplification', 'radiation-damping', 'slope-safety'],
}).map(([title, ids]) => ({
  title,
  lessons: ids.flatMap((id) => GUIDED.filter((lesson) => lesson.id === id).map(toLesson)),
}));

export const LESSONS = SYLLABUS.flatMap(({ lessons }) => lessons);

/** By its id. Punctuation that came along from the end of a sentence is ignored. */
export function lessonFrom(source: string): Lesson {
  const lesson = LESSONS.find(({ id }) => id === source.replace(/[.,;:)\]>\s]{1,9}$/, ''));
  if (lesson) return lesson;
  throw new InputError(
    `There is no lesson ${quote(source)}. The lessons are ${LESSONS.map(({ id }) => id).join(', ')}.`,
  );
}
