import type { GuidedLesson } from './lesson';

export const SECTION_LESSONS: GuidedLesson[] = [];
