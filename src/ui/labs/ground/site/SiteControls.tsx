import { positive } from '../../../../scenario/fields';
import { siteSettings } from '../../../../scenario/site-limits';
import { siteResponseSchema } from '../../../../scenario/site-schema';
import { LabelledNumber, Segments } from '../../../controls/Fields';
import { Setting } from '../../../controls/Setting';
import { linearScale } from '../../../controls/slider-scale';
import { LayerControls } from './LayerControls';
import { MotionControls } from './MotionControls';
import { editStudy, setSettings, useSiteAnalysis, useSiteView } from './site-state';

const INPUTS = [
  ['outcrop', 'Outcrop'],
  ['within', 'Within'],
] as const;

const MEANINGS = {
  outcrop: 'On bare rock. Falling waves can leave.',
  within: 'Under the soil. Falling waves are trapped.',
};

const RULES = siteResponseSchema.shape;
const TOLERANCE_RULE = positive.min(1e-10).max(100);

export function SiteControls() {
  const { input, strainRatio, tolerance, maxIterations } = siteSettings(useSiteAnalysis());
  const { show } = useSiteView();
  return (
    <>
      <MotionControls edit={editStudy} />
      <div className="row site-input">
        <span className="soft">Recorded as</span>
        <Segments
          label="Recorded as"
          value={input}
          options={INPUTS}
          onChange={(next) => setSettings({ input: next })}
        />
      </div>
      <p className="soft">{MEANINGS[input]}</p>
      <LayerControls />
      <details className="site-settings" open={show === 'iteration'}>
        <summary>Iteration settings</summary>
        <div className="stack">
          <Setting
            label="Effective strain over peak strain"
            symbol="R"
            value={strainRatio}
            rule={RULES.strainRatio.unwrap()}
            scale={linearScale(0.3, 1, 0.01)}
            snaps={[0.65]}
            onChange={(next) => setSettings({ strainRatio: next })}
          />
          <div className="row">
            <LabelledNumber
              label="Tolerance (%)"
              value={100 * tolerance}
              rule={TOLERANCE_RULE}
              onChange={(next) => setSettings({ tolerance: next / 100 })}
            />
            <LabelledNumber
              label="Most iterations"
              value={maxIterations}
              rule={RULES.maxIterations.unwrap()}
              onChange={(next) => setSettings({ maxIterations: next })}
            />
          </div>
        </div>
      </details>
    </>
  );
}
