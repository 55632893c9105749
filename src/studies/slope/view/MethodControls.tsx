import { SLOPE_DEFAULTS, type Criterion } from '../../../engine/soil/slope/limits';
import { Check, Labelled, LabelledSelect, Segments } from '../../../ui/controls/Fields';
import { Setting } from '../../../ui/controls/sliders/Setting';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { setAnalysis } from './slope-state';
import { Control } from '../../../ui/layout/parts';
import { useSettings } from '../../../state/study';
import { elementCount, factorStep, SLOPE, type SlopeSettings } from '../study';

const CRITERIA: [Criterion, string][] = [
  ['mohr-coulomb', 'Mohr–Coulomb'],
  ['drucker-prager', 'Drucker–Prager, matched in plane strain'],
  ['modified-mohr-coulomb', 'Mohr–Coulomb with rounded edges'],
];

const [MESH_SCALE, STEP_SCALE] = [logScale(100, 2000), logScale(0.02, 0.5, 1)];

function ReductionControls({ analysis }: { analysis: SlopeSettings }) {
  const { control = SLOPE_DEFAULTS.control, step = SLOPE_DEFAULTS.step } = analysis;
  return (
    <>
      <Control id="control">
        <Labelled label="Raise the factor by" isGroup>
          <Segments
            label="Raise the factor by"
            value={control}
            options={[
              ['arc-length', 'Arc length'],
              ['stepping', 'Stepping'],
            ]}
            onChange={(next) => setAnalysis({ control: next })}
          />
        </Labelled>
      </Control>
      {control === 'stepping' && (
        <Control id="first-step">
          <Setting
            label="First step"
            symbol="ΔF"
            value={step}
            rule={factorStep}
            scale={STEP_SCALE}
            onChange={(next) => setAnalysis({ step: next })}
          />
        </Control>
      )}
    </>
  );
}

function SearchControls({ analysis }: { analysis: SlopeSettings }) {
  const { stresses = SLOPE_DEFAULTS.stresses, shape = SLOPE_DEFAULTS.shape } = analysis;
  return (
    <Control id="surfaces" name="Surfaces and stresses">
      <div className="slope-pairs">
        <LabelledSelect
          label="Surfaces"
          value={shape}
          options={[
            ['circle', 'Circles'],
            ['free', 'Any bowl'],
          ]}
          onChange={(next) => setAnalysis({ shape: next })}
        />
        <LabelledSelect
          label="Stresses"
          value={stresses}
          options={[
            ['elastic', 'Elastic'],
            ['plastic', 'As it stands'],
            ['collapse', 'At collapse'],
          ]}
          onChange={(next) => setAnalysis({ stresses: next })}
        />
      </div>
    </Control>
  );
}

export function MethodControls() {
  const [analysis] = useSettings(SLOPE);
  const { kind, criterion, elements, adaptive } = analysis;
  return (
    <>
      <Control id="method">
        <Segments
          label="Method"
          value={kind}
          options={[
            ['strength-reduction', 'Strength reduction'],
            ['slip-search', 'Slip search'],
          ]}
          onChange={(next) => setAnalysis({ kind: next })}
        />
      </Control>
      {kind === 'slip-search' ? (
        <SearchControls analysis={analysis} />
      ) : (
        <ReductionControls analysis={analysis} />
      )}
      <Control id="criterion">
        <LabelledSelect
          label="Yield criterion"
          value={criterion ?? SLOPE_DEFAULTS.criterion}
          options={CRITERIA}
          onChange={(next) => setAnalysis({ criterion: next })}
        />
      </Control>
      <Control id="elements">
        <Setting
          label="Elements, about"
          symbol="n"
          value={elements ?? SLOPE_DEFAULTS.elements}
          rule={elementCount}
          scale={MESH_SCALE}
          snaps={[SLOPE_DEFAULTS.elements]}
          onChange={(next) => setAnalysis({ elements: next })}
        />
      </Control>
      <Control id="adaptive">
        <Check
          checked={adaptive ?? SLOPE_DEFAULTS.adaptive}
          onChange={(isOn) => setAnalysis({ adaptive: isOn })}
        >
          Refine the mesh where the soil slips
        </Check>
      </Control>
    </>
  );
}
