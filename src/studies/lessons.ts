import { InputError } from '../math/errors';
import { quote } from '../scenario/schema/validation';
import { unpackLesson } from '../lessons/format';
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

export const LESSONS = [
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
].map(({ steps, ...lesson }) => ({
  ...lesson,
  steps: steps.map(({ screen, ...exercise }) => ({ screen, exercise })),
}));

/** `source` is the value of `lesson` in a link: the id of a guided lesson, or a packed one. */
export function lessonFrom(source: string): Lesson {
  if (/^\d/.test(source)) return unpackLesson(source);
  const lesson = LESSONS.find(({ id }) => id === source.replace(/[.,;:)\]>\s]{1,9}$/, ''));
  if (lesson) return lesson;
  throw new InputError(
    `There is no lesson ${quote(source)}. The lessons are ${LESSONS.map(({ id }) => id).join(', ')}.`,
  );
}
