import { SITE_DEFAULTS } from '../../scenario/schema/site-limits';
import type { SiteAnalysis } from './study';

/** The settings in force. */
export function siteSettings(analysis: SiteAnalysis) {
  const {
    input = SITE_DEFAULTS.input,
    strainRatio = SITE_DEFAULTS.strainRatio,
    tolerance = SITE_DEFAULTS.tolerance,
    maxIterations = SITE_DEFAULTS.maxIterations,
  } = analysis;
  return { input, strainRatio, tolerance, maxIterations };
}
