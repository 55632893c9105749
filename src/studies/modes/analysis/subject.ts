import { conditioningOf, type Conditioning } from '../../../engine/structure/conditioning';
import { lazy, type Cache } from '../../../model/context';
import { dynamicsOf } from '../../../model/dynamics';
import type { PreparedModel } from '../../../model/prepared-model';
import { requiredStructure } from '../../../model/require';
import { assembleModel, type ModelStructure } from '../../../model/structure';
import type { Model } from '../../../scenario/schema/model-schema';
import type { Scenario } from '../../../scenario/schema/schema';

/** A model with its structure, which need have no mass. */
export interface Subject {
  model: Model;
  structure: ModelStructure;
  conditioning: () => Conditioning;
  /** If it has mass. */
  prepared?: PreparedModel;
}

export function asDrawn(scenario: Scenario, cache: Cache): Subject {
  const model = requiredStructure(scenario);
  return cache.get('as drawn', model, () => {
    const structure = assembleModel(model);
    return { model, structure, conditioning: lazy(() => conditioningOf(structure)) };
  });
}

/** As the modes see it: about its settled shape, if it has weight. */
export function asVibrating(scenario: Scenario, cache: Cache): Subject {
  const drawn = asDrawn(scenario, cache);
  if (drawn.structure.M.values.length === 0) return drawn;
  const prepared = dynamicsOf({ ...scenario, damping: undefined }, cache);
  return { model: drawn.model, structure: prepared.structure, conditioning: prepared.conditioning, prepared };
}
