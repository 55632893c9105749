export function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

export const norm = (x: Float64Array) => Math.sqrt(dot(x, x));

/** x − y */
export const difference = (x: Float64Array, y: Float64Array) => x.map((value, i) => value - y[i]);

/** y += scale · x */
export function addScaled(y: Float64Array, scale: number, x: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] += scale * x[i];
}

/** Σ weights[j] · columns[j] */
export function superpose(size: number, weights: ArrayLike<number>, columns: readonly Float64Array[]) {
  const sum = new Float64Array(size);
  columns.forEach((column, j) => addScaled(sum, weights[j], column));
  return sum;
}

/** The largest magnitude; NaN if any entry is NaN. */
export function maxAbs(x: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]));
  return largest;
}

/** The first index at which an ascending list exceeds `value`, or its length. */
export function firstAbove(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** `count` values from `from` to `to`, in equal ratios. */
export function logSpace(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => from * (to / from) ** (i / (count - 1)));
}

/** The non-zero entries of a vector. An index may repeat; its weights add up. */
export type SparseVector = readonly (readonly [index: number, weight: number])[];

export function sparseDot(x: SparseVector, y: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i][1] * y[x[i][0]];
  return sum;
}

/** y += scale · x */
export function addSparse(y: Float64Array, scale: number, x: SparseVector): void {
  for (let i = 0; i < x.length; i++) y[x[i][0]] += scale * x[i][1];
}

export function denseVector(size: number, x: SparseVector): Float64Array {
  const y = new Float64Array(size);
  addSparse(y, 1, x);
  return y;
}

/** Σ scale · vector */
export function mix(...terms: [scale: number, vector: SparseVector][]): SparseVector {
  return terms.flatMap(([scale, vector]) =>
    scale === 0 ? [] : vector.map(([index, weight]) => [index, scale * weight] as const),
  );
}

/** With each index once, and without those whose weights cancel to round-off. */
export function collected(vector: SparseVector): SparseVector {
  const sums = new Map<number, [sum: number, size: number]>();
  for (const [index, weight] of vector) {
    const [sum, size] = sums.get(index) ?? [0, 0];
    sums.set(index, [sum + weight, size + Math.abs(weight)]);
  }
  return [...sums].flatMap(([index, [sum, size]]) =>
    Math.abs(sum) > 1e-13 * size ? [[index, sum] as const] : [],
  );
}

export function vectors(count: number, size: number): Float64Array[] {
  return Array.from({ length: count }, () => new Float64Array(size));
}

/** The index of the entry of largest magnitude. */
export function peakIndex(values: ArrayLike<number>): number {
  let at = 0;
  for (let i = 1; i < values.length; i++) if (Math.abs(values[i]) > Math.abs(values[at])) at = i;
  return at;
}
