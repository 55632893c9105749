/** A template, filled in and built in other units than its own. */
import { toDigits } from '../../math/scalars';
import { RESPONSE } from '../examples/shorthand';
import type { Template } from '../examples/templates';
import { UNIT_SYSTEMS, type UnitSystemId } from '../units';
import { readCaption } from './captions';
import { convertUnits } from './convert-units';

export const usualValues = ({ fields }: Template) =>
  Object.fromEntries(fields.map(({ key, value }) => [key, value]));

export const ownUnits = (template: Template) => template.build(usualValues(template)).units ?? 'N-m';

export function inUnits(template: Template, units: UnitSystemId): Template {
  const [from, to] = [UNIT_SYSTEMS[ownUnits(template)], UNIT_SYSTEMS[units]];
  if (from === to) return template;
  const fields = template.fields.map((field) => {
    const [, name, unit = ''] = /^(.*) \((.*)\)$/.exec(field.label) ?? [];
    const caption = unit && readCaption(unit, from, to);
    if (!caption) return { ...field, factor: 1 };
    const [force, length] = caption.dimension;
    const factor = (from.newtons / to.newtons) ** force * (from.metres / to.metres) ** length;
    return {
      ...field,
      factor,
      label: `${name} (${caption.converted})`,
      value: toDigits(field.value * factor, 2),
    };
  });
  function build(values: Record<string, number>) {
    const own = Object.fromEntries(fields.map(({ key, factor }) => [key, values[key] / factor]));
    return convertUnits({ ...RESPONSE, ...template.build(own) }, units);
  }
  return { ...template, fields, build };
}
