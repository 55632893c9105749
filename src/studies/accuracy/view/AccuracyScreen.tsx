import type { ComponentType } from 'react';
import * as z from 'zod';
import { isNonlinear } from '../../../scenario/model';
import { useAnalysis } from '../../../state/workers/channel';
import { useScenario } from '../../../state/store';
import { bindTo } from '../../../ui/bind';
import { Check, Segments } from '../../../ui/controls/Fields';
import { ParameterSlider } from '../../../ui/controls/sliders/ParameterSlider';
import { linearScale } from '../../../ui/controls/sliders/slider-scale';
import { MethodList } from '../../../ui/methods/MethodList';
import { TimeControls } from '../../../ui/methods/TimeControls';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import './accuracy.css';
import { useViewField } from '../../../ui/view-fields';
import { BetaGammaPlane } from './BetaGammaPlane';
import { ConvergenceStudy } from './ConvergenceStudy';
import { ConverterStudy } from './ConverterStudy';
import { CriticalStepStudy } from './CriticalStepStudy';
import { CurvesStudy } from './CurvesStudy';
import { DecayStudy } from './DecayStudy';
import { OvershootControls, OvershootStudy } from './OvershootStudy';
import { RootsStudy } from './RootsStudy';
import { StabilityMapControls } from './stability-map/StabilityMapControls';
import { StabilityMapStudy } from './stability-map/StabilityMapStudy';
import type { StudyProps } from './study';
import { Control } from '../../../ui/layout/parts';
import { useOpenStudy, useSettings } from '../../../state/study';
import type { Study } from '../../../scenario/definition';
import {
  CONVERGENCE,
  CONVERTER,
  CRITICAL_STEP,
  CURVES,
  DECAY,
  OVERSHOOT,
  ROOTS,
  STABILITY_MAP,
} from '../study';

function DampingControl() {
  const field = bindTo(...useSettings<{ dampingRatio?: number }>(useOpenStudy()));
  return (
    <ParameterSlider
      id="damping"
      label="Physical damping ratio ζ"
      symbol="Damping ζ"
      meaning="The oscillator’s own damping ratio"
      {...field('dampingRatio', 0)}
      scale={linearScale(0, 0.5, 0.005)}
      snaps={[0]}
      rule={z.number().min(0).lt(1)}
    />
  );
}

function AxisControls() {
  return (
    <Control id="axes" name="Horizontal axis">
      <div className="row wrap">
        <Segments
          label="Horizontal axis"
          {...useViewField('abscissa')}
          options={[
            ['ratio', 'Δt/T'],
            ['omega', 'ωΔt'],
          ]}
        />
        <Segments
          label="Scale"
          {...useViewField('span')}
          options={[
            ['linear', 'Linear'],
            ['log', 'Log'],
            ['wide', 'Wide'],
          ]}
        />
      </div>
    </Control>
  );
}

function ValueControl() {
  return (
    <Check id="log-values" {...useViewField('logValues')}>
      Elongation and damping on log axes
    </Check>
  );
}

const VIEWS = new Map<Study, [ComponentType<StudyProps>, ...controls: ComponentType[]]>([
  [CURVES, [CurvesStudy, DampingControl, AxisControls, ValueControl]],
  [ROOTS, [RootsStudy, DampingControl, AxisControls]],
  [STABILITY_MAP, [StabilityMapStudy, StabilityMapControls, DampingControl]],
  [CONVERGENCE, [ConvergenceStudy]],
  [CRITICAL_STEP, [CriticalStepStudy]],
  [OVERSHOOT, [OvershootStudy, OvershootControls, DampingControl]],
  [DECAY, [DecayStudy, DampingControl]],
  [CONVERTER, [ConverterStudy, DampingControl, AxisControls]],
]);

export default function AccuracyScreen() {
  const [study, scenario] = [useOpenStudy(), useScenario()];
  const { result, fault, channel } = useAnalysis({ ...scenario, analysis: { kind: 'critical-step' } });
  const model = fault ? undefined : result;
  const usesModel = !study.heading;
  const [Component, ...controls] = VIEWS.get(study) ?? [CurvesStudy];

  return (
    <StudyFrame
      controls={
        <>
          {usesModel && isNonlinear(scenario.model) && (
            <p className="soft note">
              These charts describe the linearised model: small vibrations about its shape at rest.
            </p>
          )}
          {usesModel && (
            <Control id="dt" name="Δt">
              <TimeControls
                criticalSteps={model?.runs.map(({ criticalStep }) => criticalStep ?? Infinity)}
                omegas={model?.modes.map(({ omega }) => omega)}
              />
            </Control>
          )}
          {controls.length > 0 && (
            <div className="stack study-controls">
              {controls.map((Fields, i) => (
                <Fields key={i} />
              ))}
            </div>
          )}
          <Control id="methods" name="Methods">
            <MethodList modeCount={model?.modes.at(-1)?.mode} />
          </Control>
        </>
      }
    >
      {usesModel && study !== CONVERGENCE && <ChannelStatus channel={channel} />}
      {study === STABILITY_MAP ? (
        <Component />
      ) : (
        <div className="card-grid study-grid">
          <Component model={model} />
          <BetaGammaPlane />
        </div>
      )}
    </StudyFrame>
  );
}
