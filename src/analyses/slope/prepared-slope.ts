/** Checks that the parts of a slope fit together, and meshes it. */
import { InputError } from '../../engine/errors';
import { createBody } from '../../engine/ground/slope/body';
import { createCorrector } from '../../engine/ground/slope/corrector';
import { layOut } from '../../engine/ground/slope/layout';
import { excessOf, SLOPE_DEFAULTS } from '../../engine/ground/slope/limits';
import { meshLayout } from '../../engine/ground/slope/mesh';
import type { Scenario } from '../../scenario/schema';
import type { Slope, SlopeAnalysis } from '../../scenario/slope-schema';
import type { Cache } from '../context';
import { requiredGround } from '../require';

function checkSizes(slope: Slope, field: string): void {
  if (slope.regions.length === 0)
    throw new InputError('A slope needs at least one region.', { field: `${field}.regions` });
  const excess = excessOf(slope);
  if (!excess) return;
  throw new InputError(`The slope has ${excess.count} ${excess.part}, and the limit is ${excess.limit}.`, {
    field: `${field}.${excess.part === 'soils' ? 'soils' : 'regions'}`,
  });
}

/** The soil of each region. */
function soilsOf({ regions, soils }: Slope, field: string) {
  soils.forEach(({ id, cohesion, friction, dilation = 0 }, i) => {
    const refuse = (key: string, message: string) => {
      throw new InputError(message, { field: `${field}.soils[${i}].${key}` });
    };
    if (soils.findIndex((soil) => soil.id === id) < i) refuse('id', `Two soils are named "${id}".`);
    if (cohesion === 0 && friction === 0)
      refuse('cohesion', `The soil "${id}" has no strength. Give it cohesion or friction.`);
    if (dilation > friction)
      refuse('dilation', `The dilation of "${id}" cannot exceed its friction angle, ${friction}°.`);
  });
  return regions.map(({ soil: id }, i) => {
    const soil = soils.find((candidate) => candidate.id === id);
    if (soil) return soil;
    const known =
      soils.length > 0
        ? `The soils are ${soils.map((each) => `"${each.id}"`).join(', ')}.`
        : 'There are none.';
    throw new InputError(`Region ${i + 1} is of an unknown soil, "${id}". ${known}`, {
      field: `${field}.regions[${i}].soil`,
    });
  });
}

export type PreparedSlope = ReturnType<typeof prepareSlope>;

export function prepareSlope(scenario: Scenario, analysis: SlopeAnalysis, cache: Cache) {
  const { criterion = SLOPE_DEFAULTS.criterion, elements = SLOPE_DEFAULTS.elements } = analysis;
  const { model, field } = requiredGround(scenario, 'slope');
  checkSizes(model, field);
  const soils = soilsOf(model, field);
  const outlines = model.regions.map(({ outline }) => outline);
  const layout = layOut(outlines, `${field}.regions`);
  const mesh = cache.get('slope mesh', [outlines, elements], () => meshLayout(layout, elements));
  /** All on which the slope's stresses depend. */
  const inputs = [outlines, elements, soils, criterion];
  const body = cache.get('slope body', inputs, () => createBody(mesh, soils, criterion));
  const corrector = cache.get('slope corrector', inputs, () => createCorrector(body));
  return { layout, mesh, soils, body, corrector, inputs };
}
