import { useState } from 'react';
import { toDigits } from '../../../math/scalars';
import { sampleStructure } from '../../../scenario/examples/sample-section';
import { positive } from '../../../scenario/schema/fields';
import { structureSchema, type SectionStructure } from '../../../scenario/schema/section-schema';
import { unitsOf } from '../../../scenario/units';
import { setView } from '../../../state/store';
import { Button } from '../../../ui/controls/Button';
import { Check } from '../../../ui/controls/Fields';
import { ParameterSlider } from '../../../ui/controls/sliders/ParameterSlider';
import { linearScale, logScale } from '../../../ui/controls/sliders/slider-scale';
import { Assumptions } from '../../../ui/ground/Assumptions';
import { MotionControls } from '../../../ui/ground/MotionControls';
import { sampleScale } from '../../../scenario/examples/sample-scale';
import { useSite } from '../../../ui/ground/use-site';
import { FirstModeButton } from './FirstModeButton';
import { setSection, setStructure, useSection } from './section-state';
import type { Solved } from './solved';
import { Control } from '../../../ui/layout/parts';
import { useSettings } from '../../../state/study';
import { maxFrequency, SOIL_STRUCTURE } from '../study';

const RULES = structureSchema.shape;
const PERCENT_RULE = positive.min(0.1).lt(100);

function StructureSliders({
  structure,
  sample,
  depth,
}: Record<'structure' | 'sample', SectionStructure> & { depth: number }) {
  const { length, mass } = unitsOf(useSite());
  const slider = (field: keyof SectionStructure, symbol: string, unit: string, meaning: string) => ({
    label: `${symbol} (${unit})`,
    meaning,
    value: structure[field] ?? 0,
    rule: field === 'embedment' ? RULES.embedment.unwrap() : RULES[field],
    onChange: (value: number) => setStructure({ [field]: value }),
  });
  return (
    <>
      <ParameterSlider
        id="period"
        {...slider('period', 'Period', 's', 'On a fixed base')}
        scale={logScale(0.1, 3)}
      />
      <ParameterSlider
        id="mass"
        {...slider('mass', 'Mass', mass, 'Of the whole structure')}
        scale={logScale(sample.mass / 15, 4 * sample.mass)}
      />
      <ParameterSlider
        id="height"
        {...slider('height', 'Height', length, 'Of the mass above the ground')}
        scale={linearScale(0, 4 * sample.height)}
      />
      <ParameterSlider
        id="damping"
        {...slider('dampingRatio', 'Damping', '%', 'On a fixed base')}
        value={toDigits(100 * structure.dampingRatio, 12)}
        rule={PERCENT_RULE}
        scale={linearScale(1, 20, 0.5)}
        onChange={(next) => setStructure({ dampingRatio: next / 100 })}
      />
      <ParameterSlider
        id="footing"
        {...slider('width', 'Footing', length, 'The width of the rigid footing')}
        scale={logScale(sample.width / 4, 2.5 * sample.width)}
      />
      <ParameterSlider
        id="length"
        {...slider('length', 'Length', length, 'Of the footing, into the page: the mass is spread over it')}
        scale={logScale(sample.length / 8, 4 * sample.length)}
      />
      <ParameterSlider
        id="embedment"
        {...slider('embedment', 'Sunk by', length, 'The depth of the footing’s base')}
        scale={linearScale(0, depth / 2)}
      />
    </>
  );
}

export function SectionControls({ solved }: { solved?: Solved }) {
  const scenario = useSite();
  const section = useSection();
  const [settings, set] = useSettings(SOIL_STRUCTURE);
  const { structure } = section;
  const sample = sampleStructure(sampleScale(scenario));
  const [removed, setRemoved] = useState<SectionStructure>();
  const depth = scenario.site.layers.reduce((sum, { thickness }) => sum + thickness, 0) || 1;
  const width = section.width ?? 2 * (solved?.mesh.x.at(-1) ?? 1.5 * depth);
  const narrowest = Math.max(depth / 2, 1.35 * (structure?.width ?? 0));

  function toggle(isOn: boolean): void {
    setRemoved(structure);
    setSection({ structure: isOn ? (removed ?? sample) : undefined });
  }

  return (
    <div className="stack ground-settings section-controls">
      <MotionControls input={settings.input} onInput={(input) => set({ input })} />
      <Control id="structure" name="Structure">
        <div className="row section-group">
          <span className="grow">
            <Check value={!!structure} onChange={toggle}>
              <b>Structure</b>
            </Check>
          </span>
          {structure && <FirstModeButton />}
        </div>
      </Control>
      {structure && <StructureSliders {...{ structure, sample, depth }} />}
      <Control id="layers" name="Edit the layers">
        <div className="row section-group">
          <b className="grow">Soil</b>
          <Button onClick={() => setView({ ground: 'site' })}>Edit the layers</Button>
        </div>
      </Control>
      <ParameterSlider
        id="width"
        label={`Width (${unitsOf(scenario).length})`}

        meaning="From one side of the mesh to the other"
        value={width}
        rule={positive}
        scale={logScale(narrowest, Math.max(8 * depth, 3 * narrowest))}
        onChange={(next) => setSection({ width: next })}
      />
      <Check id="softening" value={settings.iterate ?? true} onChange={(iterate) => set({ iterate })}>
        The structure softens the soil
      </Check>
      <Control id="more-settings" name="More settings">
        <details>
          <summary>More settings</summary>
          <div className="stack">
            <ParameterSlider
              label="Highest frequency (Hz)"
              symbol="Up to (Hz)"
              meaning="The highest frequency that is kept. The mesh is made to carry it."
              value={settings.maxFrequency ?? solved?.maxFrequency ?? 10}
              rule={maxFrequency}
              scale={linearScale(3, 25, 1)}
              onChange={(next) => set({ maxFrequency: next })}
            />
            <Check
              value={settings.maxFrequency === undefined}
              onChange={(isOn) => set({ maxFrequency: isOn ? undefined : (solved?.maxFrequency ?? 10) })}
            >
              Choose it from the motion
            </Check>
            <Check
              value={(settings.refinement ?? 1) > 1}
              onChange={(isOn) => set({ refinement: isOn ? 2 : undefined })}
            >
              Halve the elements
            </Check>
          </div>
        </details>
      </Control>
      {structure && (
        <Assumptions>
          <p>
            The footing is a massless, infinite strip, bonded to the soil. It is softer and radiates more than
            a square one. The usual mesh makes it up to 7 % too stiff in rocking, and halving the elements
            halves that.
          </p>
        </Assumptions>
      )}
    </div>
  );
}
