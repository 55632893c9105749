/** An expression in TeX, with the brackets that it needs. */
import { isOperator, OPERATORS } from '../../math/expression/operations';
import type { Applied, Expression } from '../../math/expression/parse';
import { texNumber } from './tex-format';

export interface TexStyle {
  /** `isFactor` is set where a bare minus sign or exponent would be misread. */
  name(name: string, isFactor: boolean): string;
  /** What stands in place of a call, if not the call itself. */
  call?(call: Applied<string>, isFactor: boolean): string | undefined;
  times: string;
}

const [SUM, PRODUCT, POWER] = (['+', '*', '^'] as const).map((operator) => OPERATORS[operator].precedence);

const RELATIONS: Partial<Record<string, string>> = { '<=': '\\le', '>=': '\\ge', '==': '=', '!=': '\\ne' };

const bracketed = (tex: string) => `\\left(${tex}\\right)`;

function texOfCall(name: string, [x, ...others]: string[]): string {
  if (name === 'sqrt') return `\\sqrt{${x}}`;
  if (name === 'abs') return `\\left|${x}\\right|`;
  return `${name.length === 1 ? name : `\\operatorname{${name}}`}{${bracketed([x, ...others].join(', '))}}`;
}

export function texFormula(formula: Expression<string>, style: TexStyle): string {
  /** `outer` is the least precedence that may stand here without brackets. Only what is first may have a sign. */
  function print(tree: Expression<string>, outer = 0, isFirst = true): string {
    const isFactor = !isFirst || outer > POWER;
    if (typeof tree === 'number') {
      const tex = tree === Math.PI ? '\\pi' : texNumber(tree, 12);
      return outer > POWER && tex.includes('times') ? bracketed(tex) : tex;
    }
    if ('name' in tree) return style.name(tree.name, isFactor);
    const { operation, operands } = tree;
    const [x, y] = operands;
    const within = (precedence: number, tex: (isFirst: boolean) => string) =>
      precedence < outer ? bracketed(tex(true)) : tex(isFirst);
    const product = (left: string, right: string) =>
      left + (/^(\d|\\tfrac)/.test(right) ? ' \\cdot ' : style.times) + right;
    switch (operation) {
      case 'negate': {
        const tex = `-${print(x, PRODUCT, false)}`;
        return isFactor ? bracketed(tex) : tex;
      }
      case '*':
        return within(PRODUCT, (first) => product(print(x, PRODUCT, first), print(y, PRODUCT, false)));
      case '\\':
        return within(PRODUCT, () => product(`{${print(x, POWER + 1)}}^{-1}`, print(y, PRODUCT, false)));
      case '/':
        return within(PRODUCT, () => {
          const [above, below] = [print(x), print(y)];
          // A matrix is better left beside the fraction.
          if (above.includes('bmatrix')) return product(`\\frac{1}{${below}}`, print(x, PRODUCT, false));
          return `\\${/^\d+$/.test(above + below) ? 'tfrac' : 'frac'}{${above}}{${below}}`;
        });
      case '^':
        return within(POWER, () => `{${print(x, POWER + 1)}}^{${print(y)}}`);
      case '+':
      case '-':
        return within(SUM, (first) => `${print(x, SUM, first)} ${operation} ${print(y, PRODUCT, false)}`);
    }
    // Iverson's brackets make a number of a comparison.
    if (isOperator(operation))
      return `\\left[${print(x)} ${RELATIONS[operation] ?? operation} ${print(y)}\\right]`;
    return (
      style.call?.(tree, isFactor) ??
      texOfCall(
        operation,
        operands.map((operand) => print(operand)),
      )
    );
  }
  return print(formula);
}
