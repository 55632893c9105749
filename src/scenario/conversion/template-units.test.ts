import { expect, it } from 'vitest';
import { TEMPLATES } from '../examples/templates';
import { inUnits, usualValues } from './template-units';

it('a building in kips and inches holds the numbers that were typed', () => {
  const { fields, build } = inUnits(
    TEMPLATES.find(({ name }) => name === 'Shear building'),
    'kip-in',
  );
  expect(fields.map(({ label }) => label)).toContain('Stiffness (kip/in)');
  const { model, units, parameters } = build({ count: 5, mass: 0.2591, stiffness: 31.54, height: 144 });
  expect([units, model.masses[4], model.links[4].stiffness]).toEqual([
    'kip-in',
    { id: 'floor5', mass: 0.2591, height: 720 },
    31.54,
  ]);
  expect(parameters[1]).toMatchObject({ id: 'k', value: 31.54, unit: 'kip/in' });
});

it.each(TEMPLATES)('$name has no metric label in pounds and inches', (template) => {
  const converted = inUnits(template, 'lb-in');
  const units = converted.build(usualValues(converted)).parameters?.map(({ unit }) => `(${unit})`) ?? [];
  expect([...converted.fields.map(({ label }) => label), ...units].join()).not.toMatch(/[(/·](m|t|kg|k?N)\b/);
});
