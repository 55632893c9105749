import type { Model } from '../../../../scenario/schema/model-schema';
import { storeyName, storeysOf } from '../../../../scenario/storeys';

/** More storeys than this are too many to record at every edit. */
const MOST_STOREYS = 100;

export const PROFILES = { drift: 'Storey drift', shear: 'Storey shear' };

export type Profile = keyof typeof PROFILES;

/** One storey makes no profile. */
export function profileStoreys(model: Model) {
  const storeys = storeysOf(model);
  return storeys.length > 1 && storeys.length <= MOST_STOREYS ? storeys : [];
}

export const profileNames = (model: Model) =>
  profileStoreys(model).flatMap((_, i) =>
    Object.keys(PROFILES).map((profile) => `${storeyName(i)}.${profile}`),
  );
