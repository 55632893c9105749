import { unlessFaulty } from '../../math/errors';
import type { Runnable } from '../../scenario/examples/shorthand';
import { quantityParser, unitOf } from '../../scenario/quantities';
import { quantityText } from '../../scenario/quantity-choices';
import { unitsOf } from '../../scenario/units';

export const withUnit = (text: string, unit?: string) => (unit ? `${text} (${unit})` : text);

/** Returns the function that gives a quantity's text and unit. */
export function quantityLabels(scenario: Runnable) {
  const parse = quantityParser(scenario.model);
  return (name: string) => {
    const unit = unlessFaulty(() => unitOf(scenario.model, parse(name), unitsOf(scenario))) ?? '';
    return { text: quantityText(name), unit, title: withUnit(quantityText(name), unit) };
  };
}
