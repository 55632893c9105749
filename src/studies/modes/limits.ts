/** The condensed matrices are full, and each kept DOF takes four solves. */
export const MOST_KEPT = 200;

export const [USUAL_ITERATIONS, MOST_ITERATIONS] = [4, 50];

export const [USUAL_BUCKLING_MODES, MOST_BUCKLING_MODES] = [3, 30];

/** A frame with more DOFs is not drawn. */
export const DRAWN_FRAME_DOFS = 6000;
