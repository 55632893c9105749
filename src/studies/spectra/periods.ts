import { logSpace } from '../../math/linalg/vector';

/** In seconds: where a spectrum is drawn, and computed unless its analysis lists others. */
export const PERIODS = logSpace(0.02, 10, 200);
