import type { GuidedLesson } from './lesson';

export const SLOPE_LESSONS: GuidedLesson[] = [];
