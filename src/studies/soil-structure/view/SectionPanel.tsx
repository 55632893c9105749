import { useMemo } from 'react';
import { useViewPartFields } from '../../../ui/view-fields';
import type { Frames, SteadyShape } from '../analysis/shapes';
import { positive } from '../../../scenario/schema/fields';
import { formatNumber } from '../../../scenario/numbers';
import { useClock, useSwingPhase } from '../../../state/playback';
import { Panel } from '../../../ui/charts/ChartCard';
import { Segments } from '../../../ui/controls/Fields';
import { ParameterSlider } from '../../../ui/controls/sliders/ParameterSlider';
import { PlayButton } from '../../../ui/controls/PlayButton';
import { linearScale } from '../../../ui/controls/sliders/slider-scale';
import { SpeedSelect } from '../../../ui/controls/SpeedSelect';
import { ColorScale } from '../../../ui/drawing/mesh/ColorScale';
import { inPercent } from '../../../ui/ground/amounts';
import { MotionTransport } from '../../../ui/ground/MotionTransport';
import { setViewPart } from '../../../state/store';
import { useMotionTime } from '../../../ui/ground/use-motion-time';
import { contour, playing, swinging, type Pose } from './poses';
import { SectionDrawing } from './SectionDrawing';
import { useSectionView } from './section-state';
import type { Solved } from './solved';

const PICTURES = [
  ['waves', 'Waves'],
  ['steady', 'Steady'],
  ['earthquake', 'Earthquake'],
  ['strain', 'Strain'],
  ['modulus', 'Modulus'],
] as const;

const AT_REST: Pose = {};

function Swinging({ solved, poseAt }: { solved: Solved; poseAt: (phase: number) => Pose }) {
  const phase = useSwingPhase();
  const pose = useMemo(() => poseAt(phase), [poseAt, phase]);
  return <SectionDrawing solved={solved} boundary={solved.boundary} pose={pose} />;
}

function Steady({ solved, shape, isAdded }: { solved: Solved; shape: SteadyShape; isAdded: boolean }) {
  const { frequency = shape.frequency } = useSectionView();
  const { maxFrequency, cutoffFrequency } = solved;
  const poseAt = useMemo(() => swinging(solved, shape, isAdded), [solved, shape, isAdded]);
  const waves =
    shape.frequency > cutoffFrequency
      ? 'Colour: the motion the structure adds'
      : 'Below the cut-off no wave travels';
  return (
    <>
      <Swinging {...{ solved, poseAt }} />
      <div className="row wrap ground-transport">
        <PlayButton look="primary" />
        <ParameterSlider
          label="Frequency"
          symbol="f (Hz)"
          meaning="The frequency of the steady shaking. The tick marks the cut-off."
          color="bad"
          value={Math.min(frequency, maxFrequency)}
          rule={positive.max(maxFrequency)}
          scale={linearScale(maxFrequency / 100, maxFrequency, 0.05)}
          marks={[{ value: cutoffFrequency, color: 'ink-soft' }]}
          onChange={(next) => setViewPart('section', { frequency: next })}
        />
        <span className="soft">{isAdded ? waves : 'The whole motion, relative to the rock'}</span>
      </div>
    </>
  );
}

function Earthquake({ solved, film }: { solved: Solved; film: Frames }) {
  const duration = solved.time[solved.time.length - 1];
  const { timeAt } = useMotionTime(duration);
  const time = timeAt(useClock());
  const { factor, poseAt } = useMemo(() => playing(solved, film), [solved, film]);
  const pose = useMemo(() => poseAt(time), [poseAt, time]);
  return (
    <>
      <SectionDrawing solved={solved} boundary={solved.boundary} pose={pose} />
      <MotionTransport duration={duration} step={solved.time[1]}>
        <SpeedSelect />
        <span className="soft">Drawn × {formatNumber(factor, 2)}</span>
      </MotionTransport>
    </>
  );
}

function Contour({ solved, quantity }: { solved: Solved; quantity: 'strain' | 'modulus' }) {
  const { low, high, pose } = useMemo(() => contour(solved, quantity), [solved, quantity]);
  const [name, format] =
    quantity === 'strain' ? ['Peak shear strain (log)', inPercent] : ['G / Gmax', formatNumber];
  return (
    <>
      <SectionDrawing solved={solved} boundary="transmitting" pose={pose} />
      <div className="row wrap ground-transport">
        <ColorScale name={name} low={format(low)} high={format(high)} />
        <span className="grow" />
        <span className="soft">Found with transmitting sides</span>
      </div>
    </>
  );
}

function Shown({ solved }: { solved: Solved }) {
  const { picture } = useSectionView();
  const { shape, film } = solved;
  if (picture === 'strain' || picture === 'modulus') return <Contour solved={solved} quantity={picture} />;
  if (picture === 'earthquake' && film) return <Earthquake {...{ solved, film }} />;
  if (picture !== 'earthquake' && shape)
    return <Steady {...{ solved, shape }} isAdded={picture === 'waves' && !!solved.structure} />;
  return (
    <>
      <SectionDrawing solved={solved} boundary={solved.boundary} pose={AT_REST} />
      <div className="ground-transport" />
    </>
  );
}

export function SectionPanel({ solved }: { solved: Solved }) {
  const { picture } = useSectionView();
  const field = useViewPartFields('section');
  const options = PICTURES.filter(([option]) => option !== 'waves' || solved.structure);
  return (
    <Panel
      className="section-panel"
      id="the-section"
      title="The section"
      tools={<Segments label="Picture" options={options} {...field('picture')} value={picture} />}
    >
      <Shown solved={solved} />
    </Panel>
  );
}
