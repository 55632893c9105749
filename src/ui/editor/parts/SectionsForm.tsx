import { toDigits } from '../../../math/scalars';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { freshId } from '../../../scenario/edits/edits';
import { nonNegative, positive } from '../../../scenario/schema/fields';
import type { FrameModel, FrameSection } from '../../../scenario/schema/model-schema';
import {
  MATERIAL_IDS,
  materialIn,
  shapeExpressions,
  shearCoefficient,
  usualSection,
  withShape,
} from '../../../scenario/edits/cross-sections';
import { setSum } from '../../../scenario/edits/carried-expressions';
import { scaleOf, unitsOf } from '../../../scenario/units';
import { bindTo } from '../../bind';
import { Check, Labelled, LabelledNumber, LabelledSelect } from '../../controls/Fields';
import { nameColumn } from '../columns';
import { editFrame } from '../edit-model';
import { AddButton, FormGroup, RemoveButton } from '../FormGroup';
import { massUnit } from './mass-unit';

const SHAPES = [
  ['typed', 'Typed'],
  ['rectangle', 'Rectangle'],
  ['tube', 'Tube'],
] as const;

/** Far from what would overflow a section's I. */
const dimension = positive.min(1e-6).max(1e6);

/** E / G, for Poisson's ratio of 0.3. */
const MODULUS_RATIO = 2.6;

/** Converted units leave more digits than a typical value has. */
const isNear = (a: number, b: number) => Math.abs(a - b) <= 1e-5 * b;

const followArea = (section: FrameSection) =>
  setSum(section, 'shearArea', [[shearCoefficient(section), section, 'A']]);

function setShear(section: FrameSection, isOn: boolean): void {
  if (!isOn) return void Object.assign(section, { G: undefined, shearArea: undefined });
  setSum(section, 'G', [[1, section, 'E']], MODULUS_RATIO);
  followArea(section);
}

function rename(from: string, to: string): void {
  editFrame(({ sections, members }) => {
    for (const section of sections) if (section.id === from) section.id = to;
    for (const member of members) if (member.section === from) member.section = to;
  });
}

/** A shape of about the section's size. */
function shapedAs(kind: (typeof SHAPES)[number][0], { A, I }: FrameSection): Partial<FrameSection> {
  const round = (value: number) => toDigits(value, 2);
  const depth = round(Math.sqrt((12 * I) / A) || Math.sqrt(A));
  if (kind === 'typed') return { shape: undefined };
  return withShape(
    kind === 'tube'
      ? { kind, diameter: depth, thickness: round(depth / 20) }
      : { kind, width: round(A / depth), depth },
  );
}

function SectionFields({ scenario, model, index }: { scenario: Runnable; model: FrameModel; index: number }) {
  const section = model.sections[index];
  const { id, E, density, shape } = section;
  const { length, force } = unitsOf(scenario);
  const scale = scaleOf(scenario);
  const edit = (change: (draft: FrameSection) => unknown) =>
    editFrame(({ sections }) => change(sections[index]));
  // G and the shear area follow E and A, until they are typed.
  const hasUsualG = isNear(section.G ?? 0, E / MODULUS_RATIO);
  const hasUsualArea = isNear(section.shearArea ?? 0, shearCoefficient(section) * section.A);
  const update = (change: Partial<FrameSection>) =>
    edit((draft) => {
      Object.assign(draft, change);
      if (hasUsualG && change.E) setSum(draft, 'G', [[1, draft, 'E']], MODULUS_RATIO);
      if (hasUsualArea && change.A) followArea(draft);
    });
  const onCommitted = () => edit((draft) => hasUsualArea && followArea(draft));
  const at = ['model', 'sections', index];
  const bind = bindTo(section, update, at);
  // A typed A or I is no longer that of the shape.
  const bindUnshaped = bindTo(section, (change) => update({ ...change, shape: undefined }), at);
  const alike = MATERIAL_IDS.find((known) => isNear(E, materialIn(known, scale).E));
  const usualDensity = materialIn(alike ?? 'concrete', scale).density;
  const material = density === 0 || isNear(density, usualDensity) ? alike : undefined;
  const hasShear = !!(section.G ?? section.shearArea);
  const isUsed = model.members.some((member) => member.section === id);
  const dimensions = Object.entries(shape ?? {}).filter(
    (entry): entry is [string, number] => typeof entry[1] === 'number',
  );

  return (
    <div className="form-item stack" role="group" aria-label={`Section ${index + 1}`}>
      <div className="row">
        <Labelled label="Name">{nameColumn(model.sections, rename).cell(section, index, 'Name')}</Labelled>
        <LabelledSelect
          label="Material"
          value={material ?? 'typed'}
          options={MATERIAL_IDS}
          onChange={(next) =>
            next !== 'typed' && update({ ...materialIn(next, scale), ...(density === 0 && { density }) })
          }
        />
        <LabelledSelect
          label="Shape"
          value={shape?.kind ?? 'typed'}
          options={SHAPES}
          onChange={(kind) => update(shapedAs(kind, section))}
        />
        <RemoveButton
          label={isUsed ? 'Members use this section' : 'Remove the section'}
          disabled={isUsed}
          onClick={() => editFrame(({ sections }) => sections.splice(index, 1))}
        />
      </div>
      <div className="field-grid">
        {shape &&
          dimensions.map(([key, value]) => (
            <LabelledNumber
              key={key}
              label={`${key[0].toUpperCase()}${key.slice(1)} (${length})`}
              value={value}
              at={[...at, 'shape', key]}
              dependents={(edited) => shapeExpressions(edited, at, shape)}
              onCommitted={onCommitted}
              rule={dimension}
              onChange={(next) => update(withShape({ ...shape, [key]: next }))}
            />
          ))}
        <LabelledNumber
          label={`A (${length}²)`}
          rule={positive}
          {...bindUnshaped('A')}
          onCommitted={onCommitted}
        />
        <LabelledNumber label={`I (${length}⁴)`} rule={nonNegative} {...bindUnshaped('I')} />
        <LabelledNumber label={`E (${force}/${length}²)`} rule={positive} {...bind('E')} />
        <LabelledNumber
          label={`ρ (${massUnit(unitsOf(scenario), -3)})`}
          rule={nonNegative}
          {...bind('density')}
        />
        {hasShear && (
          <>
            <LabelledNumber label={`G (${force}/${length}²)`} rule={positive} {...bind('G')} />
            <LabelledNumber label={`Shear area (${length}²)`} rule={positive} {...bind('shearArea')} />
          </>
        )}
      </div>
      <div className="row wrap section-options">
        <Check value={density === 0} onChange={(isOn) => update({ density: isOn ? 0 : usualDensity })}>
          Massless
        </Check>
        <Check value={hasShear} onChange={(isOn) => edit((draft) => setShear(draft, isOn))}>
          Shear deformation
        </Check>
      </div>
    </div>
  );
}

export function SectionsForm({ scenario, model }: { scenario: Runnable; model: FrameModel }) {
  const add = () =>
    editFrame(({ sections }) => sections.push(usualSection(freshId('section', sections), scaleOf(scenario))));
  return (
    <FormGroup title="Sections">
      {model.sections.map((_, index) => (
        <SectionFields key={index} {...{ scenario, model, index }} />
      ))}
      <AddButton onClick={add}>Add section</AddButton>
    </FormGroup>
  );
}
