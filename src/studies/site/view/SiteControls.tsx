import { positive } from '../../../scenario/schema/fields';
import { siteSettings } from '../settings';
import { LabelledNumber } from '../../../ui/controls/Fields';
import { Setting } from '../../../ui/controls/sliders/Setting';
import { linearScale } from '../../../ui/controls/sliders/slider-scale';
import { Assumptions } from '../../../ui/ground/Assumptions';
import { MotionControls } from '../../../ui/ground/MotionControls';
import { useViewPart } from '../../../state/store';
import { LayerControls } from './LayerControls';
import { Control } from '../../../ui/layout/parts';
import { useSettings } from '../../../state/study';
import { SITE, siteResponse } from '../study';

const RULES = siteResponse.shape;
const TOLERANCE_RULE = positive.min(1e-10).max(100);

export function SiteControls() {
  const [analysis, set] = useSettings(SITE);
  const { input, strainRatio, tolerance, maxIterations } = siteSettings(analysis);
  const { show } = useViewPart('site');
  return (
    <>
      <MotionControls input={input} onInput={(next) => set({ input: next })} />
      <Control id="layers" name="Layers">
        <LayerControls />
      </Control>
      <Control id="iteration-settings" name="Iteration settings">
        <details className="ground-settings" open={show === 'iteration'}>
          <summary>Iteration settings</summary>
          <div className="stack">
            <Setting
              label="Effective strain over peak strain"
              symbol="R"
              value={strainRatio}
              rule={RULES.strainRatio.unwrap()}
              scale={linearScale(0.3, 1, 0.01)}
              snaps={[0.65]}
              onChange={(next) => set({ strainRatio: next })}
            />
            <div className="row">
              <LabelledNumber
                label="Tolerance (%)"
                value={100 * tolerance}
                rule={TOLERANCE_RULE}
                onChange={(next) => set({ tolerance: next / 100 })}
              />
              <LabelledNumber
                label="Maximum iterations"
                value={maxIterations}
                rule={RULES.maxIterations.unwrap()}
                onChange={(next) => set({ maxIterations: next })}
              />
            </div>
          </div>
        </details>
      </Control>
      <Assumptions>
        <p>The soil has no pore pressure and no strength, so it can neither liquefy nor fail.</p>
      </Assumptions>
    </>
  );
}
