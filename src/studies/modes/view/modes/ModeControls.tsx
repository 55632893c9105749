import { toDigits } from '../../../../math/scalars';
import { useViewField } from '../../../../ui/view-fields';
import type { ModesResult } from '../../analysis/modes';
import { nonNegative } from '../../../../scenario/schema/fields';
import { useScenario } from '../../../../state/store';
import { CountSlider } from '../../../../ui/controls/sliders/CountSlider';
import { LabelledSegments, LabelledSelect, Segments } from '../../../../ui/controls/Fields';
import { RangeFields } from '../../../../ui/controls/RangeFields';
import { Control } from '../../../../ui/layout/parts';
import { useSettings } from '../../../../state/study';
import { LOWEST_MODES, MODES } from '../../study';
import { ScalingControls } from './ScalingControls';

export function ModeControls({ result }: { result?: ModesResult }) {
  const isFrame = useScenario().model.kind === 'frame';
  const [{ count, range, solver }, set] = useSettings(MODES);
  const direction = useViewField('massDirection');
  const toRange = () =>
    set({ count: undefined, range: [0, toDigits(1.1 * (result?.modes.at(-1)?.frequency || 10), 2)] });
  return (
    <>
      <Segments
        id="choice-of-modes"
        label="Choose the modes"
        value={range ? 'range' : 'count'}
        options={[
          ['count', 'The lowest'],
          ['range', 'In a range'],
        ]}
        onChange={(next) => (next === 'range' ? toRange() : set({ ...LOWEST_MODES, range: undefined }))}
      />
      {range ? (
        <Control id="range" name="Range">
          <RangeFields value={range} rule={nonNegative} onChange={(next) => set({ range: next })} />
        </Control>
      ) : (
        <CountSlider
          id="count"
          meaning="How many of the lowest modes to find"
          value={count ?? result?.modes.length ?? 1}
          most={result?.modeCount}
          onChange={(next) => set({ count: next, atMost: true })}
        />
      )}
      {isFrame && (
        <LabelledSegments
          id="direction"
          label="Direction of the effective mass"
          {...direction}
          options={['x', 'y', ['rz', 'Rotation']]}
        />
      )}
      <ScalingControls solvedDofs={result?.detail?.dofs} />
      <LabelledSelect
        id="eigensolver"
        label="Eigensolver"
        value={solver ?? 'auto'}
        options={[
          ['auto', 'By the size of the model'],
          ['dense', 'Dense'],
          ['lanczos', 'Shift-invert Lanczos'],
        ]}
        onChange={(next) => set({ solver: next === 'auto' ? undefined : next })}
      />
    </>
  );
}
