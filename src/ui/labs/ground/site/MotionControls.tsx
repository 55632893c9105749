import { FolderOpen } from 'lucide-react';
import { useMemo } from 'react';
import { peakOfHistory } from '../../../../engine/spectra/response-spectrum';
import { SYNTHETIC_MOTIONS } from '../../../../records/synthetic';
import { positive } from '../../../../scenario/fields';
import { toHistory } from '../../../../scenario/history';
import { Button } from '../../../controls/Button';
import { Labelled, Select } from '../../../controls/Fields';
import { ParameterSlider } from '../../../controls/ParameterSlider';
import { logScale } from '../../../controls/slider-scale';
import { requestRecord } from '../../../records/open-record';
import { editSite, syntheticLabel, syntheticMotion, useSite, type SiteEdit } from './use-site';

const PEAK_RULE = positive.max(10);
const PEAK_SCALE = logScale(0.01, 1);

/** Chooses and scales the motion of the rock. A study passes an `edit` of its own to add to each edit. */
export function MotionControls({ edit = editSite }: { edit?: SiteEdit }) {
  const { bedrockMotion, time } = useSite();
  const { history, scale = 1, label = `The scenario’s ${history.kind}` } = bedrockMotion;
  const ownPeak = useMemo(() => {
    const end = history.kind === 'sine' ? time.duration : Infinity;
    return peakOfHistory(toHistory(history), end);
  }, [history, time.duration]);
  const peak = Number((Math.abs(scale) * ownPeak).toPrecision(4));

  function choose(chosen: string): void {
    const motion = SYNTHETIC_MOTIONS.find((candidate) => syntheticLabel(candidate) === chosen);
    if (motion) edit((draft) => (draft.bedrockMotion = syntheticMotion(motion, peak || motion.peak)));
  }

  function setPeak(next: number): void {
    const factor = Number((next / ownPeak).toPrecision(7));
    edit((draft) => (draft.bedrockMotion.scale = scale < 0 ? -factor : factor));
  }

  return (
    <>
      <Labelled label="Motion of the rock" isGroup>
        <div className="row">
          <Select
            label="Motion of the rock"
            value={label}
            options={SYNTHETIC_MOTIONS.map(syntheticLabel)}
            onChange={choose}
          />
          <Button icon={FolderOpen} label="Use a record…" onClick={() => requestRecord({})} />
        </div>
      </Labelled>
      {ownPeak > 1e-20 && (
        <ParameterSlider
          label="Peak of the rock (g)"
          symbol="Peak (g)"
          meaning="The motion is scaled to this peak acceleration"
          value={peak}
          rule={PEAK_RULE}
          scale={PEAK_SCALE}
          onChange={setPeak}
        />
      )}
    </>
  );
}
