/** What may make any answer about a model wrong: round-off, too coarse a mesh, or modes that miss their equation. */
import { maxAbs, peakIndex, sparseDot } from '../math/linalg/vector';
import { present } from '../math/lists';
import { LAWS } from '../engine/materials/registry';
import { modeError, type Modes } from '../engine/modal/modes';
import { memberTypeOf } from '../engine/members/registry';
import type { Structure } from '../engine/structure/assembly';
import type { Conditioning } from '../engine/structure/conditioning';
import { touches } from '../scenario/edits/contact-edits';
import { contactsOf, isNonlinear, partNames, partsOf, selfWeightOf } from '../scenario/model';
import type { Model } from '../scenario/schema/model-schema';
import { formatNumber, formatPercent, plural } from '../scenario/numbers';
import { USUAL_MODES, type PreparedModel } from './prepared-model';

interface Checked {
  model: Model;
  structure: Structure;
  conditioning: () => Conditioning;
}

/** An error beyond this share shows in the digits that the page prints. */
export const VISIBLE_ERROR = 1e-4;

/** A member of this many elements is at fault by its mesh, and not by its stiffness. */
const MANY_DIVISIONS = 50;

/** Beside a mass this many times larger, an element's own is lost in round-off. */
const SAFE_MASS_CONTRAST = 1e11;

/** The part whose stiffness takes the most digits from the softest motion, and what to do about it. */
export function roundOffCause({ model, structure, conditioning }: Checked): string {
  const { shape } = conditioning();
  const parts = partsOf(model);
  const terms = parts.map(() => 0);
  for (const { coordinates, K, part = Infinity } of structure.elements) {
    if (K && part < parts.length)
      coordinates.forEach((motion, i) => (terms[part] += K[i][i] * sparseDot(motion, shape) ** 2));
  }
  if (parts.length === 0) return 'The entries of K differ too much. Make its stiffest parts softer.';
  const worst = peakIndex(terms);
  const [part, name] = [parts[worst], partNames(parts)[worst]];
  return 'section' in part && (part.divisions ?? 1) >= MANY_DIVISIONS
    ? `The elements of ${name} are very short. Give it fewer divisions.`
    : `${name} is far stiffer than what holds it. Make it softer${'section' in part ? ' or longer' : ''}: a thousand times the stiffness of its neighbours is rigid enough.`;
}

const roundOffError = ({ conditioning }: Checked) => Number.EPSILON / conditioning().softness;

export function roundOffWarnings(checked: Checked): string[] {
  const error = roundOffError(checked);
  if (!(error > VISIBLE_ERROR)) return [];
  const harm = error < 0.1 ? `put an error of about ${formatPercent(error, 1)} into` : 'spoil every digit of';
  return [`Round-off may ${harm} any result, even the exact one. ${roundOffCause(checked)}`];
}

function massWarnings({ elements }: Structure): string[] {
  const masses = elements.map(({ M }) => M?.[0][0] ?? 0).filter((mass) => mass > 0);
  const contrast = maxAbs(masses) * maxAbs(masses.map((mass) => 1 / mass));
  return contrast > SAFE_MASS_CONTRAST
    ? [
        `The masses differ by a factor of ${formatNumber(contrast, 1)}, so round-off may spoil any result, even the exact one. Make a mass that does not matter exactly 0.`,
      ]
    : [];
}

/** Where round-off in K is the cause, its own warning says so. */
export function modeWarnings(prepared: PreparedModel, { omega, shapes }: Modes, skipped = 0): string[] {
  if (roundOffError(prepared) > VISIBLE_ERROR) return [];
  const { loose, solve } = prepared.conditioning();
  // A zero frequency is wholly wrong where the model has no further motion that strains nothing.
  const errors = shapes
    .slice(0, USUAL_MODES)
    .map((shape, i) =>
      omega[i] > 0 ? modeError(prepared.structure, solve, omega[i], shape) : +(i >= loose.length),
    );
  const worst = peakIndex(errors);
  return errors[worst] > 10 * VISIBLE_ERROR
    ? [
        `Mode ${skipped + worst + 1} misses its equation by ${formatPercent(errors[worst], 2)}, so it and all that is built on it may be wrong. The masses or stiffnesses differ too much for the eigensolver. Make them less unequal, or make a tiny mass exactly 0.`,
      ]
    : [];
}

/** `coarseness` follows the structure's springs. */
export function meshWarnings({ model, structure }: Checked, coarseness: Float64Array): string[] {
  const worst = peakIndex(coarseness);
  const part = structure.springs.at(worst)?.part;
  if (model.kind !== 'frame' || part === undefined || !(coarseness[worst] > 1)) return [];
  const needed = Math.min(
    Math.ceil((model.members[part].divisions ?? 1) * coarseness[worst]),
    MANY_DIVISIONS,
  );
  return [
    `The elements of ${partNames(model.members)[part]} are too long to follow its bending under this load, so it is too stiff. Give it ${plural(needed, 'division')} or more.`,
  ];
}

/** One element cannot bend as a beam does under a force between its ends. */
export function contactWarnings(model: Model): string[] {
  if (model.kind !== 'frame') return [];
  const coarse = model.members.findIndex(
    (member) =>
      memberTypeOf(member).bends &&
      (member.divisions ?? 1) === 1 &&
      contactsOf(model).some((contact) => touches(contact, member)),
  );
  return coarse < 0
    ? []
    : [
        `${partNames(model.members)[coarse]} is one element, which is too stiff under a contact between its ends. Give it 4 divisions or more.`,
      ];
}

/** For any analysis of a model with mass. */
export function modelWarnings(prepared: PreparedModel): string[] {
  const { structure, rest } = prepared;
  return present(
    rest?.isStable === false &&
      'The settled shape is unstable: the structure buckles under its own weight at the least push.',
    ...roundOffWarnings(prepared),
    ...massWarnings(structure),
  );
}

/** For an analysis that sees a nonlinear model as a linear one. */
export function linearisedWarnings(prepared: PreparedModel): string[] {
  const { model, rest } = prepared;
  if (!isNonlinear(model)) return modelWarnings(prepared);
  const state = rest?.isStable
    ? 'small vibrations about the shape in which it has settled under its weight'
    : `its stiffness as drawn, with gaps and contacts open${selfWeightOf(model) ? ' and without its weight' : ''}`;
  return present(
    `This describes the linearised model: ${state}.`,
    ...new Set(partsOf(model).flatMap(({ law }) => (law && LAWS[law.kind].linearised) ?? [])),
    selfWeightOf(model) === 'settled' && !rest && 'The structure finds no rest under its own weight.',
    ...modelWarnings(prepared),
    ...(rest?.isStable ? meshWarnings(prepared, rest.coarseness) : []),
  );
}
