/** The ids of the parts of the page that only a lesson leaves out. */

/** The way to the other labs. */
export const LABS_PART = 'labs';

/** "Edit a copy", which would write a method for the student. */
export const COPY_PART = 'method-copy';
