/** Time is in seconds in every system of units, so a dimension is a power of force and one of length. */
import { evaluate } from '../../math/expression/evaluate';
import { namesIn, type Expression } from '../../math/expression/parse';

export type Dimension = readonly [force: number, length: number];

export const NONE: Dimension = [0, 0];
export const FORCE: Dimension = [1, 0];
export const LENGTH: Dimension = [0, 1];
/** Also a mass, and a dashpot's coefficient. */
export const PER_LENGTH: Dimension = [1, -1];
/** Also a rotary inertia, and a stiffness against rotation. */
export const MOMENT: Dimension = [1, 1];
/** Also a mass per length. */
export const STRESS: Dimension = [1, -2];

/** Of a · bᵖᵒʷᵉʳ. */
export const product = (a: Dimension, b: Dimension, power = 1): Dimension => [
  a[0] + power * b[0],
  a[1] + power * b[1],
];

export const isSameDimension = (a: Dimension, b: Dimension) =>
  product(a, b, -1).every((power) => Math.abs(power) < 1e-12);

/** Numbers count as pure. An expression that adds unlike terms, or takes the sine of a length, has no dimension. */
export function dimensionOf(tree: Expression, ofName: (name: string) => Dimension): Dimension | undefined {
  if (typeof tree === 'number') return NONE;
  if ('name' in tree) return ofName(tree.name);
  const { operation, operands } = tree;
  const dimensions = operands.flatMap((operand) => [dimensionOf(operand, ofName)].filter((each) => !!each));
  if (dimensions.length < operands.length) return undefined;
  if (dimensions.every((each) => isSameDimension(each, NONE))) return NONE;
  const [first, second] = dimensions;
  const [common = NONE, other = common] = dimensions.filter((_, i) => operands[i] !== 0);
  switch (operation) {
    case '*':
    case '/':
      return product(first, second, operation === '*' ? 1 : -1);
    case '^': {
      const power = namesIn(operands[1]).length === 0 && evaluate(operands[1], () => NaN);
      return power === false ? undefined : product(NONE, first, power);
    }
    case 'sqrt':
      return product(NONE, first, 1 / 2);
    case '+':
    case '-':
    case 'min':
    case 'max':
    case 'abs':
    case 'negate':
      return isSameDimension(common, other) ? common : undefined;
    default:
      return undefined;
  }
}
