import { Rows2, X } from 'lucide-react';
import { boundsOf, distance, edgesOf, type Vertex } from '../../../math/polygon';
import { roundDown } from '../../../scenario/numbers';
import { soilSchema, type Slope } from '../../../scenario/schema/slope-schema';
import { showNotices } from '../../../state/notices';
import { Button } from '../../../ui/controls/Button';
import { Labelled, LabelledNumber, LabelledSelect, Select } from '../../../ui/controls/Fields';
import { NumberField } from '../../../ui/controls/NumberField';
import { Setting } from '../../../ui/controls/sliders/Setting';
import { linearScale } from '../../../ui/controls/sliders/slider-scale';
import { nameColumn } from '../../../ui/editor/columns';
import '../../../ui/editor/editor.css';
import { EditTable } from '../../../ui/editor/EditTable';
import { FormGroup } from '../../../ui/editor/FormGroup';
import { useHeld } from '../../../ui/use-held';
import { setViewPart } from '../../../state/store';
import { addLayer, canAddLayer, editSoil, removeLayer, type SlopeSoil } from './layer-edits';
import { addPoint, movePoint, removePoint, welded } from './outline-edits';
import { colorOf, setRegions, useChosenRegion, useEditableSlope, useSlopeUnits } from './slope-state';
import { bindTo } from '../../../ui/bind';

const RULES = soilSchema.shape;
const ANGLES = linearScale(0, 50, 0.5);

/** The slider of cohesion ends at this many times γH. A vertical cut needs about a quarter. */
const AMPLE_COHESION = 0.3;

function StrengthSliders({ slope, index }: { slope: Slope; index: number }) {
  const { unitWeight, friction, dilation = 0 } = slope.soils[index];
  const { stress } = useSlopeUnits();
  const { top, bottom } = boundsOf(slope.regions.flatMap(({ outline }) => outline));
  const most = useHeld(roundDown(AMPLE_COHESION * unitWeight * Math.max(top - bottom, 0) || 1, 2));
  const set = (change: Partial<SlopeSoil>) => editSoil(slope, index, change);
  const field = bindTo(slope.soils[index], set);
  return (
    <>
      <Setting
        label={`Cohesion (${stress})`}
        symbol="c"
        {...field('cohesion')}
        rule={RULES.cohesion}
        scale={linearScale(0, most)}
      />
      <Setting
        label="Friction angle (°)"
        symbol="φ"
        {...field('friction')}
        rule={RULES.friction}
        scale={ANGLES}
      />
      <Setting
        label="Dilation angle (°), up to φ"
        symbol="ψ"
        value={dilation}
        rule={RULES.dilation.unwrap()}
        scale={ANGLES}
        marks={[{ value: friction, color: 'ink-soft' }]}
        onChange={(value) => set({ dilation: Math.min(value, friction) })}
      />
    </>
  );
}

function SoilFields({ slope, index }: { slope: Slope; index: number }) {
  const { stress, weight } = useSlopeUnits();
  const soil = slope.soils[index];
  const set = (change: Partial<SlopeSoil>) => editSoil(slope, index, change);
  const number = (label: string, key: 'unitWeight' | 'E' | 'poisson') => (
    <LabelledNumber label={label} {...bindTo(soil, set)(key)} rule={RULES[key]} />
  );
  return (
    <div className="field-pairs">
      <Labelled label="Name">
        {nameColumn(slope.soils, (_, id) => set({ id })).cell(soil, index, 'Name')}
      </Labelled>
      {number(`Weight γ (${weight})`, 'unitWeight')}
      {number(`E (${stress})`, 'E')}
      {number('Poisson’s ratio', 'poisson')}
    </div>
  );
}

function PointTable({ slope: { regions }, index }: { slope: Slope; index: number }) {
  const { length } = useSlopeUnits();
  const { outline } = welded(regions)[index];
  const longest = edgesOf(outline)
    .sort((a, b) => distance(...b) - distance(...a))
    .at(0);
  function remove(i: number): void {
    const without = removePoint(regions, outline[i]);
    if (without) setRegions(without);
    else
      showNotices({
        tone: 'info',
        text: 'That point holds the regions together. Move it, or remove a layer.',
      });
  }
  return (
    <EditTable<Vertex>
      noun="point"
      items={outline}
      columns={['x', 'y'].map((name, axis) => ({
        heading: `${name} (${length})`,
        cell: (point, _, label) => (
          <NumberField
            label={label}
            value={point[axis]}
            onChange={(value) =>
              setRegions(movePoint(regions, point, axis ? [point[0], value] : [value, point[1]]))
            }
          />
        ),
      }))}
      onAdd={longest && (() => setRegions(addPoint(regions, longest)))}
      onRemove={remove}
    />
  );
}

/** The chosen region: its soil and its points. */
export function LayerControls() {
  const slope = useEditableSlope();
  const { regions, soils } = slope;
  const index = useChosenRegion();
  if (regions.length === 0) return null;
  const region = regions[index];
  const soil = soils.findIndex(({ id }) => id === region.soil);
  return (
    <>
      <div className="row slope-layer">
        <span className="slope-swatch" style={{ background: `var(--${colorOf(slope, region.soil)})` }} />
        <Select
          label="Layer"
          value={index}
          options={regions.map((each, i) => [i, `Region ${i + 1}: ${each.soil}`])}
          onChange={(next) => setViewPart('slope', { region: next })}
        />
        <Button
          icon={Rows2}
          label="Split the layer in two"
          disabled={!canAddLayer(slope)}
          onClick={() => addLayer(slope, index)}
        />
        <Button
          icon={X}
          label="Remove the layer"
          disabled={regions.length < 2}
          onClick={() => removeLayer(slope, index)}
        />
      </div>
      {soil >= 0 && <StrengthSliders slope={slope} index={soil} />}
      <div>
        <FormGroup title="Soil, weight and stiffness" open={soil < 0}>
          <LabelledSelect
            label="Soil of this region"
            value={region.soil}
            options={soils.map(({ id }) => id)}
            onChange={(id) => setRegions(regions.with(index, { ...region, soil: id }))}
          />
          {soil >= 0 && <SoilFields slope={slope} index={soil} />}
        </FormGroup>
        <FormGroup title="Points" open={false}>
          <PointTable {...{ slope, index }} />
        </FormGroup>
      </div>
    </>
  );
}
