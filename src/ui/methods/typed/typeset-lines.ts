import type { Program } from '../../../engine/integrators/typed/program';
import { texOfName } from '../../../engine/integrators/typed/symbols';
import { texFormula } from '../../controls/tex-formula';

/** An equation for each line that has no fault. A start line is that of step 0. */
export function typesetLines({ statements, carried }: Program): string[] {
  return statements.map(({ name, formula, isStart }) => {
    const symbol = (each: string) => {
      const tex = texOfName(each, carried);
      return isStart ? tex.replace(/(?<=[_{,])n(?=\}?$)/, '0') : tex;
    };
    return `${symbol(name)} = ${texFormula(formula, { name: symbol, times: '\\,' })}`;
  });
}
