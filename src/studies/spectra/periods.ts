import { logSpace } from '../../math/linalg/vector';

/** In seconds: where a spectrum is drawn, and computed unless its analysis lists others. */
export const PERIODS = logSpace(0.02, 10, 200);

/** What a spectrum gives at each period. */
export const ORDINATES = ['displacement', 'pseudoVelocity', 'pseudoAcceleration', 'acceleration'] as const;
