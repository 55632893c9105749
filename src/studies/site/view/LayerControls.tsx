import { ChartSpline, Rows2, Table2, X } from 'lucide-react';
import { nonNegative, positive } from '../../../scenario/schema/fields';
import { SITE_LIMITS } from '../../../scenario/schema/site-limits';
import { unitsOf } from '../../../scenario/units';
import { bindTo } from '../../../ui/bind';
import { Button } from '../../../ui/controls/Button';
import { DialogButton } from '../../../ui/controls/DialogButton';
import { LabelledNumber, LabelledSelect, Select } from '../../../ui/controls/Fields';
import { Setting } from '../../../ui/controls/sliders/Setting';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { sampleScale } from '../../../scenario/examples/sample-scale';
import { useSite } from '../../../ui/ground/use-site';
import { removeLayer, splitLayers, updateLayer, updateRock, type LayerSpec } from './column-edits';
import { CurvesDialog } from './curves/CurvesDialog';
import { LayersDialog } from './LayersDialog';
import { chooseLayer, useChosenLayer } from './site-state';

const PERCENT_RULE = nonNegative.lt(100);

/** One layer, or the rock, and the ways to all the layers and to the curves. */
export function LayerControls() {
  const scenario = useSite();
  const { layers, curves, bedrock } = scenario.site;
  const { length, force } = unitsOf(scenario);
  const { metres } = sampleScale(scenario);
  const index = useChosenLayer(layers.length);
  const layer = layers.at(index);
  const field = bindTo<Pick<LayerSpec, 'shearVelocity' | 'unitWeight'>>(layer ?? bedrock, (change) =>
    layer ? updateLayer(index, change) : updateRock(change),
  );
  const names = [...layers.map((_, m) => `Layer ${m + 1} of ${layers.length}`), 'Rock'];
  return (
    <>
      <div className="form-item stack" role="group" aria-label={layer ? `Layer ${index + 1}` : 'Rock'}>
        <div className="row">
          <Select label="Layer to edit" value={index} options={[...names.entries()]} onChange={chooseLayer} />
          <Button
            icon={Rows2}
            disabled={!layer || layers.length >= SITE_LIMITS.layers}
            title="Split the layer in two"
            onClick={() => splitLayers(index)}
          >
            Split
          </Button>
          <Button
            icon={X}
            label="Remove the layer"
            disabled={!layer || layers.length === 1}
            onClick={() => removeLayer(index)}
          />
        </div>
        {layer && (
          <Setting
            label={`Thickness (${length})`}
            symbol="h"
            value={layer.thickness}
            rule={positive}
            scale={logScale(0.5 / metres, 100 / metres)}
            onChange={(thickness) => updateLayer(index, { thickness })}
          />
        )}
        <Setting
          label={`Shear-wave velocity (${length}/s)`}
          symbol="Vs"
          {...field('shearVelocity')}
          rule={positive}
          scale={layer ? logScale(50 / metres, 1000 / metres) : logScale(200 / metres, 5000 / metres)}
        />
        <div className="row">
          <LabelledNumber label={`Weight (${force}/${length}³)`} {...field('unitWeight')} rule={positive} />
          {layer ? (
            <LabelledSelect
              label="Curves"
              value={layer.curve}
              options={curves.map(({ id }) => id)}
              onChange={(curve) => updateLayer(index, { curve })}
            />
          ) : (
            <LabelledNumber
              label="Damping (%)"
              value={100 * bedrock.dampingRatio}
              rule={PERCENT_RULE}
              onChange={(next) => updateRock({ dampingRatio: next / 100 })}
            />
          )}
        </div>
      </div>
      <div className="row wrap site-dialogs">
        <DialogButton icon={Table2} dialog={LayersDialog}>
          All layers…
        </DialogButton>
        <DialogButton icon={ChartSpline} dialog={CurvesDialog}>
          Curves…
        </DialogButton>
      </div>
    </>
  );
}
