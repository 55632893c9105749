/** The steady state of an oscillator with the damping ratio ζ, at the frequency ratio r = ω/ωₙ. */

/**
 *   magnification = 1 / √((1 − r²)² + (2ζr)²)
 *   transmissibility = magnification · √(1 + (2ζr)²)
 *   tan(phase) = 2ζr / (1 − r²), a lag in degrees
 *
 * There is none at an undamped resonance.
 */
export function harmonicFactors(r: number, zeta: number) {
  const [elastic, viscous] = [(1 - r) * (1 + r), 2 * zeta * r];
  const magnification = 1 / Math.hypot(elastic, viscous);
  if (magnification > 1e9) return undefined;
  return {
    magnification,
    transmissibility: magnification * Math.hypot(1, viscous),
    phase: (Math.atan2(viscous, elastic) * 180) / Math.PI,
  };
}

/**
 * Where the magnification is its peak over √2, and the estimate of ζ that this gives.
 *
 *   r² = 1 − 2ζ² ∓ 2ζ√(1 − ζ²),   ζ ≈ (upper − lower) / 2
 *
 * There is no band without damping, nor from ζ = sin 22.5° = 0.383 on, where the lower point reaches r = 0.
 */
export function halfPowerBand(zeta: number) {
  if (zeta === 0 || zeta >= Math.sin(Math.PI / 8)) return undefined;
  const [middle, spread] = [1 - 2 * zeta ** 2, 2 * zeta * Math.sqrt(1 - zeta ** 2)];
  const [lower, upper] = [Math.sqrt(Math.max(0, middle - spread)), Math.sqrt(middle + spread)];
  return { peak: 1 / spread, level: Math.SQRT1_2 / spread, lower, upper, dampingRatio: (upper - lower) / 2 };
}
