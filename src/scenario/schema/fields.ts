import * as z from 'zod';

// Zod would otherwise compile its parsers with `new Function`.
z.config({ jitless: true });

/** Products of a few such numbers stay far from overflow and underflow. */
const LARGEST = 1e30;

export const real = z.number().min(-LARGEST).max(LARGEST);
export const nonNegative = z.number().min(0).max(LARGEST);
export const positive = z
  .number()
  .positive()
  .min(1 / LARGEST)
  .max(LARGEST);
export const count = z.int().min(1);

/** The part of a run over which peaks are taken. */
export const timeWindow = z.strictObject({ from: nonNegative, until: positive }).partial();

export const name = z
  .string()
  .min(1)
  .max(140)
  .refine((text) => text !== '__proto__', 'This name is reserved.');
