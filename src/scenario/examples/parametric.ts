/** Gives an example or a template its parameters. */
import { newParameter } from '../parameters/edits';
import { evaluated, type Parametric } from '../parameters/expressions';
import { valueAt, type Path } from '../parameters/paths';
import type { Parameter } from '../schema/parameter-schema';

/** A value and its unit, and the ends of its slider if the usual ones do not suit. */
type Given = [value: number, unit?: string, min?: number, max?: number];

/** `*` stands for each item of a list. Only the fields that are there count. */
function pathsLike(root: unknown, [key, ...rest]: string[], path: Path = []): Path[] {
  const node = valueAt(root, path);
  if (key === undefined) return node === undefined ? [] : [path];
  const keys =
    key === '*' && Array.isArray(node) ? [...node.keys()] : [/^\d+$/.test(key) ? Number(key) : key];
  return keys.flatMap((each) => pathsLike(root, rest, [...path, each]));
}

/** `fields` holds expressions under paths such as `model/links/0/stiffness`. */
export function parametric<S extends object>(
  scenario: S,
  given: Record<string, Given>,
  fields: Record<string, string>,
): S & Parametric {
  const parameters = Object.entries(given).map(([id, [value, unit, min, max]]): Parameter => ({
    ...newParameter(id, value, unit),
    ...(max !== undefined && { min, max }),
  }));
  const expressions = Object.entries(fields).flatMap(([pattern, text]) =>
    pathsLike(scenario, pattern.split('/')).map((at) => ({ at: [...at], text })),
  );
  return evaluated({ ...scenario, parameters, expressions });
}

/** A damping ratio, in per cent. */
export const zeta = (percent: number): Given => [percent, '%', 0, Math.max(30, 2 * percent)];

export const MASSES_AND_SPRINGS = { 'model/masses/*/mass': 'm', 'model/links/*/stiffness': 'k' };

export const DAMPING_RATIO = { 'damping/ratio': 'zeta/100' };
