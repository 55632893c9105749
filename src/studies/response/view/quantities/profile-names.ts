import type { Model } from '../../../../scenario/schema/model-schema';
import { storeyName, storeysOf } from '../../../../scenario/storeys';

/** More storeys than this are too many to record at every edit. */
const MOST_STOREYS = 100;

export const PROFILES = { shear: 'Shear', drift: 'Drift' };

export type Profile = keyof typeof PROFILES;

/** One storey makes no profile. */
export function profileStoreys(model: Model) {
  const storeys = storeysOf(model);
  return storeys.length > 1 && storeys.length <= MOST_STOREYS ? storeys : [];
}

export const profileNames = (model: Model) =>
  Object.keys(PROFILES).flatMap((profile) =>
    profileStoreys(model).map((_, i) => `${storeyName(i)}.${profile}`),
  );
