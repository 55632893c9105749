import { InputError } from '../../math/errors';
import { evaluate } from '../../math/expression/evaluate';
import { namesIn, parseExpression } from '../../math/expression/parse';
import type { Scenario } from '../../scenario/schema/schema';
import { quote } from '../../scenario/schema/validation';

/** A displacement as a function of the place, from an expression in x, y and the scenario's parameters. */
export function shapeFormula(text: string, { parameters = [] }: Pick<Scenario, 'parameters'>) {
  const tree = parseExpression(text);
  const values = new Map([['x', 0], ['y', 0], ...parameters.map(({ id, value }) => [id, value] as const)]);
  const unknown = namesIn(tree).find(({ name }) => !values.has(name));
  if (unknown) {
    const known = [...values.keys()].slice(0, 12).join(', ');
    throw new InputError(
      `The name ${quote(unknown.name)}, at position ${unknown.position}, is unknown. A shape may use ${known}.`,
    );
  }
  return (x: number, y: number): number => {
    values.set('x', x).set('y', y);
    return evaluate(tree, ({ name }) => values.get(name) ?? 0);
  };
}
