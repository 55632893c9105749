/** The choice of an equation solver, and the studies of what each one costs. */
import * as z from 'zod';

export const solverSchema = z.enum(['dense', 'profile', 'multifrontal', 'jacobi', 'amg']);

export const equationsSchema = z.strictObject({ kind: z.literal('equations') });

export const solverScalingSchema = z.strictObject({ kind: z.literal('solver-scaling') });

export const solversViewSchema = z.object({});
