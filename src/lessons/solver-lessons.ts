import type { GuidedLesson } from './lesson';

export const SOLVER_LESSONS: GuidedLesson[] = [];
