import { SLOPE_DEFAULTS, type Criterion } from '../../../engine/soil/slope/limits';
import { Check, LabelledSegments, LabelledSelect, Segments } from '../../../ui/controls/Fields';
import { Setting } from '../../../ui/controls/sliders/Setting';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { setAnalysis } from './slope-state';
import { useSettings } from '../../../state/study';
import { elementCount, factorStep, SLOPE } from '../study';
import { bindTo } from '../../../ui/bind';

const CRITERIA: [Criterion, string][] = [
  ['mohr-coulomb', 'Mohr–Coulomb'],
  ['drucker-prager', 'Drucker–Prager, matched in plane strain'],
  ['modified-mohr-coulomb', 'Mohr–Coulomb with rounded edges'],
];

const [MESH_SCALE, STEP_SCALE] = [logScale(100, 2000), logScale(0.02, 0.5, 1)];

function useField() {
  const [settings] = useSettings(SLOPE);
  return bindTo(settings, setAnalysis);
}

function ReductionControls() {
  const field = useField();
  const control = field('control', SLOPE_DEFAULTS.control);
  return (
    <>
      <LabelledSegments
        id="control"
        label="Raise the factor by"
        {...control}
        options={[
          ['arc-length', 'Arc length'],
          ['stepping', 'Stepping'],
        ]}
      />
      {control.value === 'stepping' && (
        <Setting
          id="first-step"
          label="First step"
          symbol="ΔF"
          {...field('step', SLOPE_DEFAULTS.step)}
          rule={factorStep}
          scale={STEP_SCALE}
        />
      )}
    </>
  );
}

function SearchControls() {
  const field = useField();
  return (
    <div className="field-pairs">
      <LabelledSelect
        id="surfaces"
        label="Surfaces"
        {...field('shape', SLOPE_DEFAULTS.shape)}
        options={[
          ['circle', 'Circles'],
          ['free', 'Any bowl'],
        ]}
      />
      <LabelledSelect
        id="stress-state"
        label="Stresses"
        {...field('stresses', SLOPE_DEFAULTS.stresses)}
        options={[
          ['elastic', 'Elastic'],
          ['plastic', 'As it stands'],
          ['collapse', 'At collapse'],
        ]}
      />
    </div>
  );
}

export function MethodControls() {
  const field = useField();
  const kind = field('kind');
  return (
    <>
      <Segments
        id="method"
        label="Method"
        {...kind}
        options={[
          ['strength-reduction', 'Strength reduction'],
          ['slip-search', 'Slip search'],
        ]}
      />
      {kind.value === 'slip-search' ? <SearchControls /> : <ReductionControls />}
      <LabelledSelect
        id="criterion"
        label="Yield criterion"
        {...field('criterion', SLOPE_DEFAULTS.criterion)}
        options={CRITERIA}
      />
      <Setting
        id="elements"
        label="Elements, about"
        symbol="n"
        {...field('elements', SLOPE_DEFAULTS.elements)}
        rule={elementCount}
        scale={MESH_SCALE}
        snaps={[SLOPE_DEFAULTS.elements]}
      />
      <Check id="adaptive" {...field('adaptive', SLOPE_DEFAULTS.adaptive)}>
        Refine the mesh where the soil slips
      </Check>
    </>
  );
}
