import { useMemo, useState } from 'react';
import { integratorFor } from '../../../../engine/integrators/registry';
import { formatNumber } from '../../../../scenario/numbers';
import { addMethod } from '../../../../state/methods';
import { newmark } from '../../../../scenario/examples/shorthand';
import { METHOD_COLORS } from '../../../../scenario/schema/method-schema';
import { setView, useFocus, useStore } from '../../../../state/store';
import { useSettings } from '../../../../state/study';
import { useAnalysis } from '../../../../state/workers/channel';
import { ChartCard, Panel } from '../../../../ui/charts/ChartCard';
import { level, type Figure, type Mark } from '../../../../ui/charts/figure';
import { Button } from '../../../../ui/controls/Button';
import { VerdictBanner } from '../../../../ui/layout/Banner';
import { ChannelStatus } from '../../../../ui/layout/ChannelStatus';
import { methodStyles, type MethodStyle } from '../../../../ui/method-style';
import { useStable } from '../../../../ui/use-stable';
import type { StabilityMap, StabilityMapResult } from '../../analysis/stability-map';
import { mappedParameters, STEP_AXIS, USUAL_OMEGA_DT } from '../../map-axes';
import { STABILITY_MAP } from '../../study';
import { presetMarks } from '../map-marks';
import { BOUNDARY, CONTOUR, presetsOn, regionsFigure } from './map-figure';
import { mapVerdict } from './map-verdict';
import { movePoint } from './move-point';

const useMethods = () => useStore(({ scenario }) => scenario.methods);

/** A coarse map follows each edit at once, and the fine one comes when that has arrived and no drag is under way. */
function useStabilityMap() {
  const [methods, focus, [settings]] = [useMethods(), useFocus(), useSettings(STABILITY_MAP)];
  const isDragging = useStore((state) => state.isDragging);
  const asked = JSON.stringify([methods, focus, settings]);
  const [answered, setAnswered] = useState<string>();
  const analysis = { ...settings, method: focus + 1, coarse: answered !== asked };
  const outcome = useAnalysis({ version: 1, methods, analysis });
  if (outcome.isCurrent && !isDragging && analysis.coarse) setAnswered(asked);
  return outcome;
}

function MapCard({ map }: { map: StabilityMap }) {
  const [methods, focus, [{ omegaDt = USUAL_OMEGA_DT }]] = [
    useMethods(),
    useFocus(),
    useSettings(STABILITY_MAP),
  ];
  const method = methods[focus];
  const isOfStep = map.measure === 'spectralRadius';
  const same = useStable(map);
  const regions = useMemo(() => regionsFigure(same), [same]);
  const figure = useMemo((): Figure => {
    const { values } = integratorFor(method);
    const [x, y] = [isOfStep ? omegaDt : values[same.horizontal.key], values[same.vertical.key]];
    const point: Mark[] =
      y === undefined ? [] : [{ x, y, radius: 7.5, color: methodStyles(methods)[focus].color }];
    const named = presetMarks(presetsOn(same, method), same.horizontal.key, same.vertical.key);
    return { ...regions, marks: [...(regions.marks ?? []), ...named, ...point] };
  }, [regions, same, isOfStep, omegaDt, method, methods, focus]);
  return (
    <ChartCard
      id="stability-map"
      title="Stability map"
      hint="Click the map, or drag the point."
      figure={figure}
      legend={[
        { ...BOUNDARY, name: isOfStep ? 'ρ = 1' : 'Boundary' },
        { ...CONTOUR, name: isOfStep ? 'Spectral radius' : 'Stability limit' },
      ]}
      onDrag={(x, y) => movePoint(method, focus, map, x, y)}
    />
  );
}

function NoMap({ name }: { name: string }) {
  const methods = useMethods();
  const other = methods.findIndex((method) => mappedParameters(integratorFor(method)).length > 0);
  return (
    <Panel className="fitted" id="stability-map" title="Stability map">
      <div className="needs stack">
        <p>
          {name} has no parameter to vary, so its spectral radius says all that a map would. Choose a method
          with a slider, such as Newmark or Wilson-θ.
        </p>
        {other >= 0 ? (
          <Button onClick={() => setView({ focus: other })}>Map {methodStyles(methods)[other].name}</Button>
        ) : (
          methods.length < METHOD_COLORS && (
            <Button onClick={() => addMethod(newmark(1 / 4))}>Add Newmark</Button>
          )
        )}
      </div>
    </Panel>
  );
}

function RadiusCard({ result, style }: { result: StabilityMapResult; style: MethodStyle }) {
  const { color, name } = style;
  const figure = useMemo((): Figure => {
    const { curve, point, map, criticalOmegaDt } = result;
    const marks: Mark[] = [level(1)];
    if (criticalOmegaDt)
      marks.push({
        x: criticalOmegaDt,
        color,
        caption: formatNumber(criticalOmegaDt, 4),
        reading: 'critical-step',
      });
    if (map?.measure === 'spectralRadius' && point.spectralRadius !== null)
      marks.push({ x: point.omegaDt, y: point.spectralRadius, color });
    return {
      x: { title: STEP_AXIS.symbol, range: STEP_AXIS.range, log: true },
      y: { title: 'ρ (stable up to 1)', range: [0, 1.5] },
      curves: [{ name, color, x: curve.omegaDt, y: curve.spectralRadius }],
      marks,
    };
  }, [result, color, name]);
  return <ChartCard id="spectral-radius" title="Spectral radius" figure={figure} legend />;
}

export function StabilityMapStudy() {
  const { result, scenario, channel } = useStabilityMap();
  if (!result || !scenario)
    return (
      <ChannelStatus channel={channel}>
        <VerdictBanner tone="info">Measuring…</VerdictBanner>
      </ChannelStatus>
    );
  const { methods, analysis } = scenario;
  const index = analysis.method - 1;
  const style = methodStyles(methods)[index];
  const { tone, sentence } = mapVerdict(
    style.name,
    integratorFor(methods[index]),
    result,
    analysis.dampingRatio,
  );
  return (
    <>
      <div className="card-grid map-grid">
        {result.map ? <MapCard map={result.map} /> : <NoMap name={style.name} />}
        <RadiusCard {...{ result, style }} />
      </div>
      <ChannelStatus channel={channel}>
        <VerdictBanner tone={tone}>{sentence}</VerdictBanner>
      </ChannelStatus>
    </>
  );
}
