/** The limits and defaults of the solver studies. */
import type { Block } from '../../engine/soil/sample-block';

export const MESH_SIDE_LIMIT = 400;

export const DEFAULT_MESH: Block = { columns: 32, rows: 16, poisson: 0.3, courant: 1000 };

/** The DOFs of the largest mesh that is timed. */
export const SCALING_DOFS = { least: 1000, usual: 10_000, most: 100_000 };

/** A slope is fitted to so many of the largest meshes, where the leading term counts most. */
export const FITTED_SIZES = 3;
