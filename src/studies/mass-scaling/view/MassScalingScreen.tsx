import { useMemo, useState } from 'react';
import { SCHEMES } from '../../../engine/integrators/registry';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { formatNumber, plural, roughPercent } from '../../../scenario/numbers';
import { setSettings, useRequest } from '../../../state/study';
import { useAnalysis } from '../../../state/workers/channel';
import { ChartCard } from '../../../ui/charts/ChartCard';
import { Button } from '../../../ui/controls/Button';
import { Select } from '../../../ui/controls/Fields';
import { dofUnits } from '../../../ui/dof-units';
import { VerdictBanner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { ExampleButton } from '../../../ui/layout/ExampleButton';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { methodStyles, type MethodStyle } from '../../../ui/method-style';
import type { MassScalingResult } from '../analysis/mass-scaling';
import { MASS_SCALING } from '../study';
import { addedMassFigure, frequencyFigure, responseFigure } from './scaling-figures';
import { moreMass, scalingVerdict } from './scaling-verdict';
import { ScalingControls } from './ScalingControls';

interface Props {
  result: MassScalingResult;
  style: MethodStyle;
}

const STAND_IN: MethodStyle = { name: SCHEMES['central-difference'].name, color: 'kinetic' };

const EXAMPLE = <ExampleButton id="mass-scaling" />;

const USE_SELECTIVE = (
  <Button onClick={() => setSettings(MASS_SCALING, { scaling: 'selective' })}>Use selective scaling</Button>
);

function ResponseCard({ result, style, scenario }: Props & { scenario: Runnable }) {
  const { step, time, dofs, error } = result.response;
  const names = Object.keys(dofs);
  const [chosen, choose] = useState(names[0]);
  const dof = names.includes(chosen) ? chosen : names[0];
  const unit = dofUnits(scenario, dof).u;
  const figure = useMemo(() => responseFigure(result, dof, unit, style), [result, dof, unit, style]);
  const [scaled, exact] = figure.curves;
  return (
    <div className="panels lead">
      <ChartCard
        id="response"
        title="Response"
        hint={`${plural(time.length - 1, 'step')} of ${formatNumber(step)} s`}
        tools={names.length > 1 && <Select label="DOF" value={dof} options={names} onChange={choose} />}
        figure={figure}
        legend={[
          {
            ...scaled,
            detail: error === null ? 'failed' : `error ${roughPercent(error)}`,
            reading: 'legend-values',
          },
          exact,
        ]}
      />
    </div>
  );
}

function Costs({ result, style: { color } }: Props) {
  const [mass, frequencies] = useMemo(
    () => [addedMassFigure(result, color), frequencyFigure(result, color)],
    [result, color],
  );
  return (
    <div className="panels">
      <ChartCard
        id="added-mass"
        title="Added mass"
        hint={
          result.lambda === null
            ? result.addedMass > 0 && moreMass(result.addedMass)
            : `On the diagonal of λK, with λ = ${formatNumber(result.lambda)} s²`
        }
        figure={mass}
      />
      <ChartCard id="lost-frequencies" title="Frequencies lost" figure={frequencies} />
    </div>
  );
}

function Verdict({ result }: Pick<Props, 'result'>) {
  const { tone, sentence, fits, isHeavy } = scalingVerdict(result);
  return (
    <VerdictBanner tone={tone} actions={fits ? isHeavy && USE_SELECTIVE : EXAMPLE}>
      {sentence}
    </VerdictBanner>
  );
}

export default function MassScalingScreen() {
  const { result, scenario, fault, channel } = useAnalysis(useRequest(MASS_SCALING));
  const [number, methods] = [result?.method, scenario?.methods];
  const style = useMemo(
    () => (number && methods ? methodStyles(methods)[number - 1] : STAND_IN),
    [number, methods],
  );
  const remedy = fault?.field === 'analysis.scaling' ? USE_SELECTIVE : EXAMPLE;
  return (
    <StudyFrame controls={<ScalingControls result={result} />} isStale={!!fault}>
      {result && scenario && <ResponseCard {...{ result, style, scenario }} />}
      <ChannelStatus channel={channel} remedy={remedy}>
        {result ? <Verdict result={result} /> : <VerdictBanner tone="info">Scaling…</VerdictBanner>}
      </ChannelStatus>
      {result && <Costs {...{ result, style }} />}
    </StudyFrame>
  );
}
