import { exact } from './exact';
import { hht, newmark } from './newmark';
import type { Integrator, Scheme } from './scheme';

export const SCHEMES = { newmark, hht, exact } satisfies Record<string, Scheme>;

export type SchemeId = keyof typeof SCHEMES;

export const SCHEME_IDS = Object.keys(SCHEMES) as SchemeId[];

/** A scheme's name in the registry, with the parameters that were given. */
export interface Method {
  scheme: SchemeId;
  [parameter: string]: number | string | undefined;
}

/** Fills in the parameters that were left out. */
export function integratorFor(method: Method): Integrator {
  const scheme = SCHEMES[method.scheme];
  const values: Record<string, number> = {};
  for (const { key, derive } of scheme.parameters) values[key] = Number(method[key] ?? derive?.(values));
  return { scheme, values };
}

/** The name of the preset that a method equals, or else that of its scheme. */
export function methodName(method: Method): string {
  const { scheme, values } = integratorFor(method);
  const preset = scheme.presets.find((candidate) =>
    Object.entries(candidate.values).every(([key, value]) => Math.abs(values[key] - value) < 1e-9),
  );
  return (preset ?? scheme).name;
}
