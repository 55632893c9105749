import { useMemo, type ComponentType } from 'react';
import * as z from 'zod';
import { isNonlinear } from '../../../scenario/model';
import { STUDIES, type Study } from '../../../catalogue/view';
import { useAnalysis } from '../../../state/workers/channel';
import { setView, useScenario, useStore } from '../../../state/store';
import { Check, Segments } from '../../../ui/controls/Fields';
import { ParameterSlider } from '../../../ui/controls/sliders/ParameterSlider';
import { linearScale } from '../../../ui/controls/sliders/slider-scale';
import { MethodList } from '../../../ui/methods/MethodList';
import { TimeControls } from '../../../ui/methods/TimeControls';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { LabTitle } from '../../../ui/layout/LabTitle';
import { StudyLayout } from '../../../ui/layout/StudyLayout';
import './accuracy.css';
import { BetaGammaPlane } from './BetaGammaPlane';
import { ConvergenceStudy } from './ConvergenceStudy';
import { ConverterStudy } from './ConverterStudy';
import { CriticalStepStudy } from './CriticalStepStudy';
import { CurvesStudy } from './CurvesStudy';
import { DecayStudy } from './DecayStudy';
import { OvershootControls, OvershootStudy } from './OvershootStudy';
import { RootsStudy } from './RootsStudy';
import type { StudyProps } from './study';

function DampingControl() {
  const ratio = useStore(({ view }) => view.dampingRatio);
  return (
    <ParameterSlider
      label="Physical damping ratio ζ"
      symbol="Damping ζ"
      meaning="The oscillator’s own damping ratio"
      value={ratio}
      scale={linearScale(0, 0.5, 0.005)}
      snaps={[0]}
      rule={z.number().min(0).lt(1)}
      onChange={(dampingRatio) => setView({ dampingRatio })}
    />
  );
}

function AxisControls() {
  const { abscissa, span } = useStore(({ view }) => view);
  return (
    <div className="row wrap">
      <Segments
        label="Horizontal axis"
        value={abscissa}
        options={[
          ['ratio', 'Δt/T'],
          ['omega', 'ωΔt'],
        ]}
        onChange={(next) => setView({ abscissa: next })}
      />
      <Segments
        label="Scale"
        value={span}
        options={[
          ['linear', 'Linear'],
          ['log', 'Log'],
          ['wide', 'Wide'],
        ]}
        onChange={(next) => setView({ span: next })}
      />
    </div>
  );
}

function ValueControl() {
  const logValues = useStore(({ view }) => view.logValues);
  return (
    <Check checked={logValues} onChange={(isOn) => setView({ logValues: isOn })}>
      Elongation and damping on log axes
    </Check>
  );
}

/** These have steps and oscillators of their own, and take only the methods from the scenario. */
const APART_FROM_MODEL: Study[] = ['overshoot', 'decay', 'converter'];

const VIEWS: Record<
  Study,
  { name: string; Component: ComponentType<StudyProps>; controls: ComponentType[] }
> = {
  curves: { name: 'Curves', Component: CurvesStudy, controls: [DampingControl, AxisControls, ValueControl] },
  roots: { name: 'Roots', Component: RootsStudy, controls: [DampingControl, AxisControls] },
  convergence: { name: 'Convergence', Component: ConvergenceStudy, controls: [] },
  'critical-step': { name: 'Critical step', Component: CriticalStepStudy, controls: [] },
  overshoot: { name: 'Overshoot', Component: OvershootStudy, controls: [OvershootControls, DampingControl] },
  decay: { name: 'Free decay', Component: DecayStudy, controls: [DampingControl] },
  converter: { name: 'α converter', Component: ConverterStudy, controls: [DampingControl, AxisControls] },
};

export default function AccuracyLab() {
  const scenario = useScenario();
  const study = useStore(({ view }) => view.study);
  const request = useMemo(() => ({ ...scenario, analysis: { kind: 'critical-step' as const } }), [scenario]);
  const { result, fault, channel } = useAnalysis(request);
  const model = fault ? undefined : result;
  const usesModel = !APART_FROM_MODEL.includes(study);
  const { Component, controls } = VIEWS[study];

  return (
    <StudyLayout
      switcher={
        <Segments
          label="Study"
          value={study}
          options={STUDIES.map((id) => [id, VIEWS[id].name] as const)}
          onChange={(next) => setView({ study: next })}
        />
      }
      heading={usesModel ? <LabTitle hasNote={false} /> : <h2>A test oscillator</h2>}
      controls={
        <>
          {usesModel && isNonlinear(scenario.model) && (
            <p className="soft note">
              These charts describe the linearised model: small vibrations about its shape at rest.
            </p>
          )}
          {usesModel && (
            <TimeControls
              criticalSteps={model?.runs.map(({ criticalStep }) => criticalStep ?? Infinity)}
              omegas={model?.modes.map(({ omega }) => omega)}
            />
          )}
          {controls.length > 0 && (
            <div className="stack study-controls">
              {controls.map((Control, i) => (
                <Control key={i} />
              ))}
            </div>
          )}
          <MethodList modeCount={model?.modes.at(-1)?.mode} />
        </>
      }
    >
      {usesModel && study !== 'convergence' && <ChannelStatus channel={channel} />}
      <div className="study-grid">
        <Component model={model} />
        <BetaGammaPlane />
      </div>
    </StudyLayout>
  );
}
