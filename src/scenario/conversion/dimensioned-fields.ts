/** The dimension of every number in a scenario that has one. A field that is listed may be missing. */
import { LAWS, type LawSpec } from '../../engine/materials/registry';
import { analysesIn } from '../definition';
import { isRotation } from '../dofs';
import type { WithModel } from '../edits/references';
import { isNodal, linksOf } from '../model';
import { valueAt, type Path } from '../parameters/paths';
import type { LoadSpec } from '../schema/load-schema';
import type { Model } from '../schema/model-schema';
import { FORCE, LENGTH, MOMENT, NONE, PER_LENGTH, STRESS, type Dimension } from './dimensions';

export type Field = readonly [at: Path, dimension: Dimension];

const UNIT_WEIGHT: Dimension = [1, -3];

/** `*` stands for each item of a list. */
const FIXED: Record<string, Dimension> = {
  gravity: LENGTH,
  'model/masses/*/mass': PER_LENGTH,
  'model/masses/*/height': LENGTH,
  'model/M,C,K/*/*': PER_LENGTH,
  'model/nodes/*/x,y': LENGTH,
  'model/nodes/*/mass': PER_LENGTH,
  'model/nodes/*/mass/x,y': PER_LENGTH,
  'model/nodes/*/mass/rz': MOMENT,
  'model/sections/*/E,G': STRESS,
  'model/sections/*/A,shearArea': [0, 2],
  'model/sections/*/I': [0, 4],
  'model/sections/*/density': [1, -4],
  'model/sections/*/shape/width,depth,diameter,thickness': LENGTH,
  'model/members/*/massPerLength': STRESS,
  'model/members/*/plasticHinges/stiffness': MOMENT,
  'model/contacts/*/with/x,y': LENGTH,
  'model/contacts/*/penalty': PER_LENGTH,
  'model/contacts/*/smoothing': LENGTH,
  'loads/*/speed': LENGTH,
  'site/layers/*/thickness,shearVelocity': LENGTH,
  'site/layers/*/unitWeight': UNIT_WEIGHT,
  'site/bedrock/shearVelocity': LENGTH,
  'site/bedrock/unitWeight': UNIT_WEIGHT,
  'slope/regions/*/outline/*/*': LENGTH,
  'slope/soils/*/unitWeight': UNIT_WEIGHT,
  'slope/soils/*/cohesion,E': STRESS,
  'section/width': LENGTH,
  'section/structure/mass': PER_LENGTH,
  'section/structure/height,width,length,embedment': LENGTH,
};

function pathsLike(node: unknown, [step, ...rest]: string[], path: Path = []): Path[] {
  if (node === undefined || step === undefined) return node === undefined ? [] : [path];
  const keys = step === '*' && Array.isArray(node) ? [...node.keys()] : step.split(',');
  return keys.flatMap((key) => pathsLike(valueAt(node, [key]), rest, [...path, key]));
}

/** A law that turns has a moment for its force, and an angle for its stretch. */
function lawFields(law: LawSpec | undefined, at: Path, turns: boolean): Field[] {
  return Object.entries(law ? LAWS[law.kind].parameters : {}).flatMap(([key, { unit }]): Field[] =>
    unit ? [[[...at, 'law', key], turns ? [unit[0], unit[0]] : unit]] : [],
  );
}

function partFields(model: Model): Field[] {
  const ofLinks = linksOf(model).flatMap(({ direction, law }, i): Field[] => {
    const at = ['model', 'links', i];
    const dimension = direction === 'rz' ? MOMENT : PER_LENGTH;
    return [
      [[...at, 'stiffness'], dimension],
      [[...at, 'damping'], dimension],
      ...lawFields(law, at, direction === 'rz'),
    ];
  });
  const ofMembers = (model.kind === 'frame' ? model.members : []).flatMap(({ law, plasticHinges }, i) => [
    ...lawFields(law, ['model', 'members', i], false),
    ...lawFields(plasticHinges?.law, ['model', 'members', i, 'plasticHinges'], true),
  ]);
  return [...ofLinks, ...ofMembers];
}

function loadDimension(model: Model, load: LoadSpec): Dimension {
  if (isNodal(load)) return isRotation(model, load.at) ? MOMENT : FORCE;
  if (load.kind === 'strain') return NONE;
  return load.kind === 'distributed' ? PER_LENGTH : load.direction === 'rz' ? MOMENT : FORCE;
}

/** Of the analysis with this index among `analysesIn`. */
export const analysisPath = (index: number): Path =>
  index === 0 ? ['analysis'] : ['otherAnalyses', index - 1];

/** An acceleration of the ground or a support is in g, which no system changes. */
export function dimensionedFields(scenario: WithModel): Field[] {
  const { model, loads, initial, supportMotions = [] } = scenario;
  const motionOf = (dof: unknown) => (isRotation(model, String(dof)) ? NONE : LENGTH);
  const byDof = (...at: Path) =>
    Object.keys(valueAt(scenario, at) ?? {}).map((dof): Field => [[...at, dof], motionOf(dof)]);
  const target = (...at: Path): Field => [
    [...at, 'displacement'],
    motionOf(valueAt(scenario, [...at, 'at'])),
  ];
  const ofLoads = (list: LoadSpec[] = [], ...at: Path) =>
    list.flatMap((load, i) =>
      ['scale', 'end'].map((key): Field => [[...at, i, key], loadDimension(model, load)]),
    );
  return [
    ...Object.entries(FIXED).flatMap(([pattern, dimension]) =>
      pathsLike(scenario, pattern.split('/')).map((at): Field => [at, dimension]),
    ),
    ...partFields(model),
    ...ofLoads(loads, 'loads'),
    ...ofLoads(initial?.static?.loads, 'initial', 'static', 'loads'),
    ...byDof('initial', 'displacement'),
    ...byDof('initial', 'velocity'),
    ...byDof('initial', 'static', 'displacement'),
    target('initial', 'mode'),
    ...(['ground', 'bedrockMotion'] as const).flatMap((key): Field[] =>
      scenario[key]?.quantity === 'displacement' ? [[[key, 'scale'], LENGTH]] : [],
    ),
    ...supportMotions.flatMap(({ at, quantity }, i): Field[] =>
      quantity === 'displacement' ? [[['supportMotions', i, 'scale'], motionOf(at)]] : [],
    ),
    ...analysesIn(scenario).flatMap((_, i): Field[] => [
      target(...analysisPath(i), 'until'),
      ...byDof(...analysisPath(i), 'shape', 'values'),
      [[...analysisPath(i), 'output', 'depth'], LENGTH],
      [[...analysisPath(i), 'release'], LENGTH],
    ]),
  ];
}
