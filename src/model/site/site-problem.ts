/** From a scenario to a checked column and its sampled input motion. */
import { clamp } from '../../math/scalars';
import { InputError } from '../../math/errors';
import { totalTravelTime, type Column, type MotionKind } from '../../engine/soil/column';
import { stateAt } from '../../engine/soil/curves';
import type { SoilLayer } from '../../engine/soil/equivalent-linear';
import { paddedLength } from '../../math/fourier';
import { curveDoubts, DAMPING } from '../../scenario/curve-doubts';
import { formatNumber, formatPercent, plural } from '../../scenario/numbers';
import type { Scenario } from '../../scenario/schema/schema';
import { SITE_DEFAULTS, SITE_LIMITS } from '../../scenario/schema/site-limits';
import type { SoilColumn } from '../../scenario/schema/site-schema';
import { gravityOf } from '../../scenario/units';
import { requiredGround } from '../require';
import { inputMotion } from './input-motion';

export type Site = Column<SoilLayer & { poisson: number }>;

function checkCurve({ id, strain, modulusRatio, dampingRatio }: SoilColumn['curves'][number], field: string) {
  const refuse = (message: string, part: string) => new InputError(message, `${field}.${part}`);
  if (strain.length === 0) throw refuse(`The curve "${id}" needs at least one point.`, 'strain');
  for (const [part, values] of Object.entries({ modulusRatio, dampingRatio })) {
    if (values.length === strain.length) continue;
    const counts = `${plural(strain.length, 'strain')} but ${plural(values.length, 'value')}`;
    throw refuse(`The curve "${id}" has ${counts} of ${part}. Give one for each strain.`, part);
  }
  strain.forEach((value, i) => {
    if (i > 0 && value <= strain[i - 1])
      throw refuse(`The strains of "${id}" must ascend, and point ${i + 1} does not.`, `strain[${i}]`);
    const percent = 'Give a plain ratio, not a percentage.';
    if (modulusRatio[i] > SITE_LIMITS.modulusRatio)
      throw refuse(`"${id}" has a G/Gmax of ${modulusRatio[i]}. ${percent}`, `modulusRatio[${i}]`);
    if (dampingRatio[i] >= 1)
      throw refuse(`"${id}" has a damping ratio of ${dampingRatio[i]}. ${percent}`, `dampingRatio[${i}]`);
  });
}

/** The column with its properties at small strain. */
function checkedSite(scenario: Scenario): Site {
  const { model, field } = requiredGround(scenario, 'soil-column');
  const g = gravityOf(scenario);
  if (model.layers.length === 0)
    throw new InputError('The column needs at least one layer.', `${field}.layers`);
  model.curves.forEach((curve, i) => {
    if (model.curves.findIndex(({ id }) => id === curve.id) < i)
      throw new InputError(`Two curves are named "${curve.id}".`, `${field}.curves[${i}].id`);
    checkCurve(curve, `${field}.curves[${i}]`);
  });

  const elastic = ({ unitWeight, shearVelocity }: { unitWeight: number; shearVelocity: number }) => ({
    density: unitWeight / g,
    modulus: (unitWeight / g) * shearVelocity ** 2,
  });
  const layers = model.layers.map((layer, i) => {
    const curve = model.curves.find(({ id }) => id === layer.curve);
    if (!curve) {
      throw new InputError(
        `Layer ${i + 1} follows the curve "${layer.curve}", and there is none of that name.`,
        `${field}.layers[${i}].curve`,
      );
    }
    const { thickness, poisson = SITE_DEFAULTS.poisson } = layer;
    return { ...elastic(layer), dampingRatio: stateAt(curve, 0).dampingRatio, thickness, poisson, curve };
  });
  const crossing = totalTravelTime(layers);
  if (crossing > SITE_LIMITS.travelTime) {
    throw new InputError(
      `A wave takes ${formatNumber(crossing)} s to cross the column, and the limit is ${SITE_LIMITS.travelTime} s. Check the thicknesses and the velocities.`,
      `${field}.layers`,
    );
  }
  return { layers, rock: { ...elastic(model.bedrock), dampingRatio: model.bedrock.dampingRatio } };
}

function checkRadiation({ layers }: Site, input: MotionKind): void {
  if (input === 'outcrop' || layers.some(({ dampingRatio }) => dampingRatio > 0)) return;
  throw new InputError(
    'No wave can leave through rock whose motion is prescribed, so this undamped soil would ring for ever. Give it damping at small strain, or take the motion as an outcrop’s.',
    'analysis.input',
  );
}

/** Of the curves that the layers follow, and of the rock. */
function unitWarnings({ curves, layers, bedrock }: SoilColumn): string[] {
  const used = curves.filter(({ id }) => layers.some(({ curve }) => curve === id));
  // Curves from one table share their slip, and one warning does for them all.
  const doubts = used.flatMap((curve) => curveDoubts(curve).map((doubt) => ({ id: curve.id, ...doubt })));
  const warnings = [...new Set(doubts.map(({ remedy }) => remedy?.label))].map((label) => {
    const [{ text }, ...others] = doubts.filter(({ remedy }) => remedy?.label === label);
    return others.length > 0
      ? `${text} The same goes for ${others.map(({ id }) => `"${id}"`).join(', ')}.`
      : text;
  });
  if (bedrock.dampingRatio > DAMPING.most) {
    warnings.push(
      `The rock has ${formatPercent(bedrock.dampingRatio)} damping. That was probably typed in per cent, and not as a plain ratio: divide it by 100.`,
    );
  }
  return warnings;
}

/** The acceleration is in the scenario's units. `maxLength` is the most samples to which it may be padded. */
export function siteProblem(scenario: Scenario, input: MotionKind) {
  const site = checkedSite(scenario);
  checkRadiation(site, input);
  const { acceleration, field, warnings } = inputMotion(scenario);
  const count = acceleration.values.length;
  const shortest = paddedLength(count);
  const affordable = SITE_LIMITS.work / site.layers.length;
  if (shortest > affordable) {
    const sizes = `${plural(site.layers.length, 'layer')} under ${plural(count, 'sample')}`;
    throw new InputError(`${sizes} are too many. Trim the record or merge layers.`, field);
  }
  const maxLength = clamp(2 ** 15, 4 * shortest, affordable);
  const { model } = requiredGround(scenario, 'soil-column');
  return { site, acceleration, maxLength, warnings: [...unitWarnings(model), ...warnings] };
}
