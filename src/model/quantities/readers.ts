/** The one reader of each named quantity. */
import { initialStiffness, strengthOf } from '../../engine/materials/registry';
import { onDofs } from '../../engine/loads/member-loads';
import { supportIndex } from '../../engine/structure/assembly';
import { inField } from '../../math/errors';
import { forEachInRow } from '../../math/linalg/sparse';
import { mix, type SparseVector } from '../../math/linalg/vector';
import { lazy } from '../context';
import { GROUND, partsOf } from '../../scenario/model';
import {
  quantityParser,
  riseOf,
  type Measure,
  type Quantity,
  type SectionForce,
} from '../../scenario/quantities';
import { motionFinder } from '../structure';
import { forceReader, totalAcceleration, withGround } from './forces';
import { sectionForce } from './section-forces';
import { sumOfReadings, type ElementForces, type Reading, type Source } from './source';
import { baseShear, overturningMoment, reaction, transmittedForce } from './support-forces';
import { levelsOf, type Storey } from '../../scenario/storeys';

function createReaders(source: Source) {
  const { model, structure, read, responses } = source;
  const { given, springs, supports, members = [] } = structure;
  const parts = partsOf(model);
  const readForces = forceReader(source);
  const findMotion = motionFinder(structure);
  const firstElements = lazy(() => new Map(given.map(({ part }, e) => [part, e] as const).reverse()));
  const scaledBy = (scale: number, reading: Reading) => sumOfReadings([[scale, reading]]);

  function motionOf(dof: string): SparseVector {
    const support = supports.findIndex(({ owner, direction }) => dof === `${owner}.${direction}`);
    return support < 0 ? findMotion(dof, '') : [[supportIndex(support), 1]];
  }

  /** The state of an element that turns with its chord. */
  const turning = (e: number) =>
    given[e].behaviour?.across ? responses?.[springs.indexOf(given[e])] : undefined;

  /** Along an element's chord, from its components along and across the line as drawn. */
  function alongChord(e: number, along: ElementForces, across: () => ElementForces): Reading {
    const chord = turning(e);
    if (!chord) return readForces(along);
    const [first, second] = [along, across()].map(readForces);
    return () => chord.cos * first() + chord.sin * second();
  }

  function section(part: number, force: SectionForce, at: number): Reading {
    if (force !== 'N') return readForces(sectionForce(structure, part, at, force));
    const along = sectionForce(structure, part, at, 'along');
    return alongChord(along.ends[0][0], along, () => sectionForce(structure, part, at, 'across'));
  }

  function stretch(part: number): Reading {
    const first = firstElements().get(part) ?? 0;
    const elements = Array.from({ length: members[part]?.divisions ?? 1 }, (_, i) => first + i);
    const chords = elements.flatMap((e) => turning(e) ?? []);
    if (chords.length > 0) return sumOfReadings(chords.map((chord) => [1, () => chord.deformation]));
    return read(
      'u',
      onDofs(
        given,
        elements.map((e) => [e, [-1, 1]]),
      ),
    );
  }

  function measure(part: number, name: Measure): Reading {
    const spec = parts[part];
    if (name === 'stretch') return stretch(part);
    if (name === 'ductility') {
      const k = 'section' in spec ? members[part].EA / members[part].length : (spec.stiffness ?? 0);
      return scaledBy(initialStiffness(k, spec.law) / (strengthOf(spec.law) ?? Infinity), stretch(part));
    }
    if (name === 'force') {
      if ('section' in spec) return section(part, 'N', 0.5);
      const e = firstElements().get(part) ?? 0;
      const unit = (own: number) => ({
        ends: [[e, given[e].coordinates.map((_, i) => +(i === own))] as const],
      });
      return alongChord(e, unit(1), () => unit(3));
    }
    const rise = riseOf(model, spec);
    const sway =
      model.kind === 'frame'
        ? read('u', mix([1, motionOf(`${spec.to}.x`)], [-1, motionOf(`${spec.from}.x`)]))
        : stretch(part);
    return scaledBy(name === 'drift' ? Math.sign(rise || 1) : 1 / rise, sway);
  }

  /** What the parts that cross it carry along x, just above its lower floor. */
  function storeyShear({ levels: [floor] }: Storey): Reading {
    const levels = levelsOf(model);
    const terms = parts.flatMap((spec, part): [number, Reading][] => {
      const [from, to] = [levels.get(spec.from) ?? NaN, levels.get(spec.to) ?? NaN];
      if (!(Math.min(from, to) <= floor && Math.max(from, to) > floor)) return [];
      const sign = Math.sign(to - from);
      if (!('section' in spec)) {
        const e = firstElements().get(part) ?? 0;
        // A link's second and fourth coordinates are those of its second end.
        const weights = given[e].coordinates.map((motion, i) => (i % 2) * withGround(structure, motion, 'x'));
        return [[sign, readForces({ ends: [[e, weights]] })]];
      }
      const { cos, sin } = members[part];
      const at = (floor - from) / (to - from);
      const [along, across] = (['along', 'across'] as const).map((each) =>
        readForces(sectionForce(structure, part, at, each)),
      );
      return [
        [sign * cos, along],
        [-sign * sin, across],
      ];
    });
    return sumOfReadings(terms);
  }

  /** Of the mean sway of its floors. */
  function storeyDrift({ below, above }: Storey): Reading {
    const dofOf = (id: string) => (model.kind === 'frame' || id === GROUND ? `${id}.x` : id);
    const mean = (ids: string[]) => ids.flatMap((id) => mix([1 / ids.length, motionOf(dofOf(id))]));
    return read('u', mix([1, mean(above)], [-1, mean(below)]));
  }

  /** Typed matrices have no supports, so this is the sum of their elastic and damping forces. */
  function matrixShear(): Reading {
    const [K, C] = [structure.K, structure.C].map((A) => {
      const entries: [number, number][] = [];
      for (let i = 0; i < A.size; i++) forEachInRow(A, i, (j, value) => entries.push([j, value]));
      return entries;
    });
    return sumOfReadings([
      [1, read('elastic', K)],
      [1, read('damped', mix([1, C], [source.stiffnessDamping ?? 0, K]))],
    ]);
  }

  return (quantity: Quantity): Reading => {
    switch (quantity.kind) {
      case 'motion': {
        const { dof, rate } = quantity;
        if (rate === 'totalAcceleration') return totalAcceleration(source, motionOf(dof));
        return read(rate ? (rate === 'velocity' ? 'v' : 'a') : 'u', motionOf(dof));
      }
      case 'reaction':
        return readForces(reaction(source, quantity.owner, quantity.direction));
      case 'section':
        return section(quantity.part, quantity.force, quantity.at);
      case 'part':
        return measure(quantity.part, quantity.measure);
      case 'storey': {
        const { storey, measure: name } = quantity;
        if (name === 'shear') return storeyShear(storey);
        return scaledBy(
          name === 'drift' ? 1 : 1 / (storey.levels[1] - storey.levels[0]),
          storeyDrift(storey),
        );
      }
      case 'baseShear':
        return model.kind === 'matrices' ? matrixShear() : readForces(baseShear(source));
      case 'overturningMoment':
        return readForces(overturningMoment(source));
      case 'transmittedForce':
        return readForces(transmittedForce(source));
    }
  };
}

/** `signed` is linear in a linear model, as modes and complex amplitudes need. It differs from `read` for a ductility. */
export function quantityReaders(
  names: readonly string[],
  source: Source,
): Record<'read' | 'signed', Reading>[] {
  if (names.length === 0) return [];
  const [parse, readerOf] = [quantityParser(source.model), createReaders(source)];
  return names.map((name, i) => {
    const quantity = inField(`quantities[${i}]`, () => parse(name));
    const signed = readerOf(quantity);
    const isSize = quantity.kind === 'part' && quantity.measure === 'ductility';
    return { signed, read: isSize ? () => Math.abs(signed()) : signed };
  });
}
