/** The name of the `meta` element in which the home page of a SCORM package holds its lesson. */
export const PACKAGED_LESSON = 'timestep-lab-lesson';
