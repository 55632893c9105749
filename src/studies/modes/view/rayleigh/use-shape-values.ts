import { mapValues } from '../../../../math/lists';
import { toDigits } from '../../../../math/scalars';
import { useSettings } from '../../../../state/study';
import type { RayleighResult } from '../../analysis/rayleigh';
import { RAYLEIGH } from '../../study';

/** The assumed shape as numbers. One that is given otherwise becomes numbers with the first edit. */
export function useShapeValues(result?: RayleighResult) {
  const [{ shape }, set] = useSettings(RAYLEIGH);
  const shown = result?.iterates[0].shape ?? {};
  const values = shape?.kind === 'values' ? shape.values : mapValues(shown, (value) => toDigits(value, 3));
  const setValues = (next: Record<string, number>) => set({ shape: { kind: 'values', values: next } });
  return {
    values,
    shown,
    setValues,
    setValue: (dof: string, value: number) => setValues({ ...values, [dof]: value }),
    clear: (dof: string) =>
      setValues(Object.fromEntries(Object.entries(values).filter(([other]) => other !== dof))),
  };
}
