import { FolderOpen } from 'lucide-react';
import { useMemo } from 'react';
import { toDigits } from '../../math/scalars';
import type { MotionKind } from '../../engine/soil/column';
import { peakOfHistory } from '../../engine/spectra/response-spectrum';
import { syntheticLabel, syntheticMotion, type Motion } from '../../records/site-samples';
import { SYNTHETIC_MOTIONS } from '../../records/synthetic';
import { positive } from '../../scenario/schema/fields';
import { historyOrNothing } from '../../scenario/history';
import { Button } from '../controls/Button';
import { Labelled, Segments, Select } from '../controls/Fields';
import { ParameterSlider } from '../controls/sliders/ParameterSlider';
import { logScale } from '../controls/sliders/slider-scale';
import { requestRecord } from '../records/open-record';
import { Control } from '../layout/parts';
import './ground.css';
import { editSite, useSite } from './use-site';

const PEAK_RULE = positive.max(10);
const PEAK_SCALE = logScale(0.01, 1);

const INPUTS = [
  ['outcrop', 'Outcrop'],
  ['within', 'Within'],
] as const;

const MEANINGS = {
  outcrop: 'On bare rock. Falling waves can leave.',
  within: 'Under the soil. Falling waves are trapped.',
};

const nameOf = ({ label, history: { kind } }: Motion) =>
  label ?? `The scenario’s ${kind === 'samples' ? 'record' : kind}`;

interface Props {
  input?: MotionKind;
  onInput: (input: MotionKind) => void;
}

/** Chooses and scales the motion of the rock, and says where it was recorded. */
export function MotionControls({ input = 'outcrop', onInput }: Props) {
  const { bedrockMotion, ground, time } = useSite();
  const { history, scale = 1 } = bedrockMotion;
  const ownPeak = useMemo(() => {
    const shape = historyOrNothing(history, time.duration);
    // A history without an end lasts as long as the run does.
    return peakOfHistory(shape, shape.knots.at(-1) === Infinity ? time.duration : Infinity);
  }, [history, time.duration]);
  const peak = toDigits(Math.abs(scale) * ownPeak, 4);

  const names = new Set([...(ground ? [nameOf(ground)] : []), ...SYNTHETIC_MOTIONS.map(syntheticLabel)]);

  function choose(chosen: string): void {
    const motion = SYNTHETIC_MOTIONS.find((candidate) => syntheticLabel(candidate) === chosen);
    if (motion) editSite((draft) => (draft.bedrockMotion = syntheticMotion(motion, peak || motion.peak)));
    else if (ground) editSite((draft) => (draft.bedrockMotion = { ...ground }));
  }

  function setPeak(next: number): void {
    const factor = toDigits(next / ownPeak, 7);
    editSite((draft) => (draft.bedrockMotion.scale = scale < 0 ? -factor : factor));
  }

  return (
    <>
      <Labelled id="motion" label="Motion of the rock" isGroup>
        <div className="row">
          <Select
            label="Motion of the rock"
            value={nameOf(bedrockMotion)}
            options={[...names]}
            onChange={choose}
          />
          <Button icon={FolderOpen} label="Use a record…" onClick={() => requestRecord({})} />
        </div>
      </Labelled>
      {ownPeak > 1e-20 && (
        <ParameterSlider
          id="peak"
          label="Peak of the rock (g)"
          symbol="Peak (g)"
          meaning="The motion is scaled to this peak acceleration"
          value={peak}
          rule={PEAK_RULE}
          scale={PEAK_SCALE}
          onChange={setPeak}
        />
      )}
      <Control id="recorded-as" name="Recorded as">
        <div className="row spread">
          <span className="soft">Recorded as</span>
          <Segments label="Recorded as" value={input} options={INPUTS} onChange={onInput} />
        </div>
      </Control>
      <p className="soft">{MEANINGS[input]}</p>
    </>
  );
}
