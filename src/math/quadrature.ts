const OFFSETS = [-1, 1].map((sign) => Math.sqrt(3 / 7 + ((sign * 2) / 7) * Math.sqrt(6 / 5)));
const WEIGHTS = [1, -1].map((sign) => (18 + sign * Math.sqrt(30)) / 36);

/** Four Gauss points with their weights. They integrate a polynomial of degree 7 exactly. */
export function gaussPoints(from: number, to: number): [at: number, weight: number][] {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  return OFFSETS.flatMap((offset, i) =>
    [-1, 1].map((side): [number, number] => [middle + side * half * offset, half * WEIGHTS[i]]),
  );
}
