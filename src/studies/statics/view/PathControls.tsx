import { toDigits } from '../../../math/scalars';
import type { StaticDetail } from '../analysis/static-problem';
import { peakIndex } from '../../../math/linalg/vector';
import { namedDofs } from '../../../scenario/dofs';
import { useScenario } from '../../../state/store';
import { LabelledNumber, LabelledSegments, LabelledSelect } from '../../../ui/controls/Fields';
import { Setting } from '../../../ui/controls/sliders/Setting';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { dofUnits } from '../../../ui/dof-units';
import { seriesOf } from './plotted-dof';
import { LoadFactorSetting } from './LoadFactorSetting';
import { Control } from '../../../ui/layout/parts';
import { useSettings } from '../../../state/study';
import { PATH, RULES, type Until } from '../study';
import { bindTo } from '../../../ui/bind';

const CONTROL_NAMES = { load: 'Load', displacement: 'Displacement', 'arc-length': 'Arc length' };

const HINTS = {
  load: 'Each step raises the load factor λ by the same amount. It cannot follow a load that falls.',
  displacement: 'Each step moves one DOF by the same amount, and λ follows. It cannot follow that DOF back.',
  crisfield: 'Each step goes a set distance along the path. Its iterations stay on a circle about its start.',
  riks: 'Each step goes a set distance along the tangent. Its iterations stay on the plane normal to that.',
  'modified-riks':
    'Each step goes a set distance along the tangent. The normal plane turns with each iteration.',
};

const STEP_SCALE = logScale(2, 500);
const WHOLE_STEPS = {
  ...STEP_SCALE,
  toValue: (position: number) => Math.round(STEP_SCALE.toValue(position)),
};

/** `path` is the whole path so far, from which a newly chosen DOF takes its target. */
export function PathControls({ until, path }: { until?: Until; path?: StaticDetail }) {
  const scenario = useScenario();
  const [settings, set] = useSettings(PATH);
  const { control, variant } = settings;
  const field = bindTo(settings, set);

  function follow(at: string): void {
    const values = path ? seriesOf(path, { name: at, sign: 1 }) : [];
    const farthest = toDigits(values.at(peakIndex(values)) ?? NaN, 3);
    set({ until: { at, displacement: farthest || (until?.displacement ?? 1) } });
  }

  return (
    <>
      <LabelledSegments
        id="control"
        label="Control"
        {...field('control')}
        options={Object.entries(CONTROL_NAMES) as [typeof control, string][]}
      />
      {control === 'arc-length' && (
        <LabelledSegments
          id="constraint"
          label="Constraint"
          {...field('variant')}
          options={[
            ['crisfield', 'Crisfield'],
            ['riks', 'Riks'],
            ['modified-riks', 'Modified Riks'],
          ]}
        />
      )}
      <p className="soft">{HINTS[control === 'arc-length' ? variant : control]}</p>
      <Setting
        id="steps"
        label={control === 'arc-length' ? 'Steps, if the path were straight' : 'Steps'}
        symbol="n"
        {...field('steps')}
        rule={RULES.steps}
        scale={WHOLE_STEPS}
      />
      {control === 'load' && <LoadFactorSetting label="Final load factor" {...field('loadFactor')} />}
      {until && (
        <Control id="target" name="Target">
          <div className="row">
            <LabelledSelect
              label="DOF"
              value={until.at}
              options={namedDofs(scenario.model)}
              onChange={follow}
            />
            <LabelledNumber
              label={`${control === 'load' ? 'Whole path to' : 'Target'} (${dofUnits(scenario, until.at).u})`}
              value={until.displacement}
              onChange={(displacement) => set({ until: { at: until.at, displacement } })}
            />
          </div>
        </Control>
      )}
    </>
  );
}
