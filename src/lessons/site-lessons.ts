import type { GuidedLesson } from './lesson';

export const SITE_LESSONS: GuidedLesson[] = [];
