/** Checks that the parts of a slope fit together, and brings it to its normal form. */
import { InputError } from '../../../math/errors';
import { layOut } from '../../../engine/soil/slope/mesh/layout';
import { excessOf, SLOPE_DEFAULTS } from '../../../engine/soil/slope/limits';
import { normalForm } from '../../../engine/soil/slope/mesh/normal-form';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Slope } from '../../../scenario/schema/slope-schema';
import { requiredGround } from '../../../model/require';
import type { SlopeAnalysis } from '../study';

function checkSizes(slope: Slope, field: string): void {
  if (slope.regions.length === 0)
    throw new InputError('A slope needs at least one region.', `${field}.regions`);
  const excess = excessOf(slope);
  if (!excess) return;
  throw new InputError(
    `The slope has ${excess.count} ${excess.part}, and the limit is ${excess.limit}.`,
    `${field}.${excess.part === 'soils' ? 'soils' : 'regions'}`,
  );
}

/** The soil of each region. */
function soilsOf({ regions, soils }: Slope, field: string) {
  soils.forEach(({ id, cohesion, friction, dilation = 0 }, i) => {
    const refuse = (key: string, message: string) => {
      throw new InputError(message, `${field}.soils[${i}].${key}`);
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
    throw new InputError(
      `Region ${i + 1} is of an unknown soil, "${id}". ${known}`,
      `${field}.regions[${i}].soil`,
    );
  });
}

export type PreparedSlope = ReturnType<typeof prepareSlope>;

export function prepareSlope(scenario: Scenario, { criterion = SLOPE_DEFAULTS.criterion }: SlopeAnalysis) {
  const { model, field } = requiredGround(scenario, 'slope');
  checkSizes(model, field);
  const givenSoils = soilsOf(model, field);
  const drawn = layOut(
    model.regions.map(({ outline }) => outline),
    `${field}.regions`,
  );
  const { outlines, soils, given } = normalForm(drawn.outlines, givenSoils);
  /** All on which the slope's stresses depend, beside its mesh. */
  const inputs = [outlines, soils, criterion];
  return { layout: layOut(outlines, `${field}.regions`), soils, criterion, given, inputs };
}
