import type { Integrator } from '../../../../engine/integrators/scheme';
import { formatEditable, formatNumber, formatPercent } from '../../../../scenario/numbers';
import type { StabilityMapResult } from '../../analysis/stability-map';
import { mappedParameters } from '../../map-axes';

function limitClause(limit: number | null): string {
  if (limit === null) return 'is stable at any step';
  if (limit === 0) return 'is unstable at any step';
  return `is stable up to ωΔt = ${formatNumber(limit, 4)}, which is Δt = ${formatNumber(limit / (2 * Math.PI))} T`;
}

export function mapVerdict(
  name: string,
  integrator: Integrator,
  { map, criticalOmegaDt, point }: StabilityMapResult,
  dampingRatio = 0,
) {
  const values = mappedParameters(integrator).map(
    ({ key, symbol }) => `${symbol} = ${formatEditable(integrator.values[key])}`,
  );
  const settings = [...values, ...(dampingRatio > 0 ? [`ζ = ${formatPercent(dampingRatio)}`] : [])];
  const limit = `${name}${settings.length > 0 ? ` (${settings.join(', ')})` : ''} ${limitClause(criticalOmegaDt)}.`;
  if (map?.measure !== 'spectralRadius') {
    const tone = criticalOmegaDt === null ? 'good' : criticalOmegaDt === 0 ? 'error' : 'caution';
    return { tone, sentence: limit } as const;
  }
  const radius = formatNumber(point.spectralRadius ?? Infinity, 4);
  return {
    tone: point.isStable ? 'good' : 'error',
    sentence: `${limit} At ωΔt = ${formatNumber(point.omegaDt)} its spectral radius is ${radius}${point.isStable ? '' : ', so a vibration grows'}.`,
  } as const;
}
