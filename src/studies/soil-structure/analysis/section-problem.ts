/** From a scenario to a meshed section, and the free field that drives it. */
import { InputError } from '../../../math/errors';
import { interfaceDepths, totalTravelTime, waveField } from '../../../engine/soil/column';
import { entryOf } from '../../../math/complex/complex';
import { equivalentLinear } from '../../../engine/soil/equivalent-linear';
import { leftRinging, paddedLength, toFrequency } from '../../../math/fourier';
import { prepareDomain } from '../../../engine/soil/domain/equations';
import { meshDomain } from '../../../engine/soil/domain/mesh';
import { historyOf, shakeFreeField } from '../../../engine/soil/domain/response';
import { firstAbove, maxAbs } from '../../../math/linalg/vector';
import { formatNumber, plural } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import { SECTION_LIMITS } from '../../../scenario/schema/section-limits';
import type { SectionSpec } from '../../../scenario/schema/section-schema';
import { SITE_DEFAULTS } from '../../../scenario/schema/site-limits';
import type { Cache } from '../../../model/context';
import { checkLayering } from '../../../model/site/layering';
import { siteProblem } from '../../../model/site/site-problem';
import { strainWarnings, thickLayers } from '../../../model/site/site-warnings';
import type { SoilStructureAnalysis } from '../study';

type Settings = SoilStructureAnalysis;

/** Without damping no wave could be told to be leaving, and the layer would ring for ever on its rigid base. */
export const LEAST_DAMPING = 0.001;

/** In Hz. The mesh is made for the first from USUAL_FREQUENCY on that is enough, or else the highest that fits. */
const FREQUENCIES = [1, 2, 3, 5, 7, 10, 12, 15, 20, 25, 35, 50];
const USUAL_FREQUENCY = 10;

/** In Hz. A structure raises the highest frequency no further than this. */
const STIFF_STRUCTURE = 20;

/** How much the frequencies that are left out may change the surface's peak. */
const LOSS = 0.015;

/** The share of its peak to which a response should die away in the padding. */
const AT_REST = 0.01;

/** The least length at which a response to `count` samples has come to rest. */
function shortestPadding(response: Float64Array, count: number): number {
  let length = paddedLength(count);
  while (length < response.length && leftRinging(response.subarray(0, length), count) > AT_REST) length *= 2;
  return length;
}

/** The site's own equivalent-linear response. */
function solveSite(
  scenario: Scenario,
  { input = SITE_DEFAULTS.input, strainRatio = SITE_DEFAULTS.strainRatio }: Settings,
) {
  const { site, acceleration, maxLength, warnings } = siteProblem(scenario, input);
  const settings = { ...SITE_DEFAULTS, input, strainRatio, maxLength };
  const solved = equivalentLinear(site, acceleration, settings);
  const { last, isConverged, column } = solved;
  const { spectrum, field, surface } = solved.waves;
  const transfer = field.motionAt(0);
  const peakBelow = FREQUENCIES.map((frequency) => {
    const count = firstAbove(spectrum.omegas, 2 * Math.PI * frequency);
    const ratios = Array.from({ length: count }, (_, i) => entryOf(transfer, i));
    return maxAbs(historyOf(spectrum, ratios));
  });
  if (!isConverged) warnings.push('The iteration of the free field has not converged. Weaken the motion.');
  const layering = checkLayering(site, solved, acceleration, settings);
  return {
    ...last,
    site,
    column,
    acceleration,
    input,
    strainRatio,
    length: shortestPadding(surface, acceleration.values.length),
    peak: maxAbs(surface),
    peakBelow,
    warnings: [
      ...warnings,
      ...strainWarnings(site, last, strainRatio),
      ...thickLayers(site, last, layering).warnings,
    ],
  };
}

type SolvedSite = ReturnType<typeof solveSite>;

function checkedWidth({ width, structure }: SectionSpec, depth: number): number {
  if ((structure?.embedment ?? 0) > 0.9 * depth) {
    const message = `The soil is ${formatNumber(depth)} deep, so the footing can be embedded by at most ${formatNumber(0.9 * depth)}.`;
    throw new InputError(message, 'section.structure.embedment');
  }
  const footing = structure?.width ?? 0;
  if (width !== undefined && width < 1.25 * footing) {
    const message = `A footing ${formatNumber(footing)} wide needs a section at least ${formatNumber(1.25 * footing)} wide.`;
    throw new InputError(message, 'section.width');
  }
  if (structure && footing < depth / 1000) {
    const message = `A footing ${formatNumber(footing)} wide is too narrow for soil ${formatNumber(depth)} deep.`;
    throw new InputError(message, 'section.structure.width');
  }
  if (width !== undefined && width < depth / 1000)
    throw new InputError(`The section is too narrow for soil ${formatNumber(depth)} deep.`, 'section.width');
  return width ?? 3 * Math.max(depth, footing);
}

/** The frequencies to try, best first. */
function wantedFrequencies({ peak, peakBelow }: SolvedSite, { structure }: SectionSpec): number[] {
  const least = Math.max(USUAL_FREQUENCY, structure ? Math.min(1.5 / structure.period, STIFF_STRUCTURE) : 0);
  const enough = FREQUENCIES.findIndex(
    (frequency, i) => frequency >= least && Math.abs(peakBelow[i] - peak) <= LOSS * peak,
  );
  return FREQUENCIES.slice(0, enough < 0 ? undefined : enough + 1).reverse();
}

function chooseMesh(solved: SolvedSite, spec: SectionSpec, { maxFrequency: given, refinement }: Settings) {
  const { layers } = solved.column;
  const width = checkedWidth(spec, interfaceDepths(layers)[layers.length]);
  const footing = spec.structure && { width: spec.structure.width, embedment: spec.structure.embedment ?? 0 };
  for (const wanted of given ? [given] : wantedFrequencies(solved, spec)) {
    const maxFrequency = Math.min(wanted, 1 / (2 * solved.acceleration.step));
    const mesh = meshDomain(layers, { width, maxFrequency, footing, refinement }, SECTION_LIMITS);
    if (mesh) return { mesh, maxFrequency };
  }
  const most = `${SECTION_LIMITS.rows} rows or ${2 * SECTION_LIMITS.columns} columns`;
  const remedy = given ? 'Lower the highest frequency, narrow the section' : 'Narrow the section';
  throw new InputError(
    `The mesh would need more than ${most} of elements. ${remedy} or merge layers.`,
    given ? 'analysis.maxFrequency' : 'section',
  );
}

/** Doubles the padding, at most twice, until the structure and its waves have time to come to rest in it. */
function paddingFor(
  { length, column, acceleration: { step, values } }: SolvedSite,
  { structure }: SectionSpec,
  maxFrequency: number,
): number {
  const fits = (samples: number) => samples * step * maxFrequency <= SECTION_LIMITS.frequencies;
  if (!fits(length)) {
    const count = plural(Math.round(length * step * maxFrequency), 'frequency', 'frequencies');
    const message = `This motion has ${count} up to ${formatNumber(maxFrequency)} Hz, and a section takes ${SECTION_LIMITS.frequencies}. Trim the record or lower the highest frequency.`;
    throw new InputError(message, 'analysis.maxFrequency');
  }
  // Each decays as e^(−ζωt). On rigid rock the layers' period is about four times a wave's way through them.
  const { layers } = column;
  const ofLayers = {
    period: 4 * totalTravelTime(layers),
    dampingRatio: layers.reduce((sum, { dampingRatio }) => sum + dampingRatio / layers.length, 0),
  };
  const decays = (structure ? [structure, ofLayers] : []).map(
    ({ period, dampingRatio }) => (-Math.log(AT_REST) * period) / (2 * Math.PI * dampingRatio),
  );
  const decay = Math.max(0, ...decays);
  let padded = length;
  while ((padded - values.length) * step < decay && padded < 4 * length && fits(2 * padded)) padded *= 2;
  return padded;
}

export function sectionProblem(scenario: Scenario, settings: Settings, cache: Cache) {
  const { model, site, ground, bedrockMotion, units, gravity, time, section: spec = {} } = scenario;
  const siteKey = JSON.stringify([
    model?.kind === 'soil-column' ? model : site,
    bedrockMotion ?? ground,
    [units, gravity, time?.duration, settings.input, settings.strainRatio],
  ]);
  const solved = cache.get('section column', siteKey, () => solveSite(scenario, settings));
  const { mesh, maxFrequency } = chooseMesh(solved, spec, settings);
  const length = paddingFor(solved, spec, maxFrequency);
  const rows = mesh.layerOfRow.map((m, r) => {
    const { density, modulus, dampingRatio, poisson } = solved.column.layers[m];
    const thickness = mesh.depths[r + 1] - mesh.depths[r];
    return { density, modulus, poisson, thickness, dampingRatio: Math.max(dampingRatio, LEAST_DAMPING) };
  });
  /** All that the soil's response depends on. The oscillator is not part of it. */
  const key = [siteKey, mesh, maxFrequency, length];
  const meshed = cache.get('section mesh', key, () => {
    const spectrum = toFrequency(solved.acceleration, length);
    const last = Math.max(1, firstAbove(spectrum.omegas, 2 * Math.PI * maxFrequency) - 1);
    const shaking = shakeFreeField(rows, solved.column.rock, solved.input, spectrum, last);
    const columnTransfer = waveField(solved.column, shaking.omegas, solved.input).motionAt(0);
    return { section: prepareDomain(mesh, rows), shaking, columnTransfer };
  });
  const { structure } = spec;
  const oscillator = structure && {
    mass: structure.mass / structure.length,
    period: structure.period,
    dampingRatio: structure.dampingRatio,
    height: structure.height,
  };
  return { ...meshed, key, solved, maxFrequency, oscillator };
}

export type SectionProblem = ReturnType<typeof sectionProblem>;
