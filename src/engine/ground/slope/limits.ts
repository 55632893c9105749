export const SLOPE_LIMITS = {
  regions: 20,
  soils: 40,
  /** In all the outlines together. */
  points: 400,
  elements: { least: 50, most: 2000 },
  /** The safety factors that are looked for. */
  factor: { least: 0.02, most: 100 },
};

export const SLOPE_DEFAULTS = {
  criterion: 'mohr-coulomb',
  elements: 400,
  control: 'arc-length',
  step: 0.1,
  stresses: 'plastic',
  shape: 'circle',
} as const;

export const CRITERIA = ['mohr-coulomb', 'drucker-prager', 'modified-mohr-coulomb'] as const;

export type Criterion = (typeof CRITERIA)[number];
