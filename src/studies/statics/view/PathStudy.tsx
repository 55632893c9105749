import { useCallback, useMemo } from 'react';
import type { StaticPathResult } from '../analysis/static-path';
import { maxAbs } from '../../../math/linalg/vector';
import { isNonlinear } from '../../../scenario/model';
import { formatNumber } from '../../../scenario/numbers';
import { useAnalysis } from '../../../state/workers/channel';
import { useScenario } from '../../../state/store';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import type { Mark } from '../../../ui/charts/figure';
import { nearestPoint } from '../../../ui/charts/series';
import { Button } from '../../../ui/controls/Button';
import { useDiagramForce } from '../../../ui/drawing/diagram/DiagramSelect';
import { VerdictBanner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { ExampleButton } from '../../../ui/layout/ExampleButton';
import { LandmarkTable } from './LandmarkTable';
import { iterationsFigure, pathFigure } from './path-figures';
import { PathControls } from './PathControls';
import { plottedDof, seriesOf } from './plotted-dof';
import { PosePanel } from './PosePanel';
import { useStepping } from './stepping';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { setSettings, useRequest, useSettings } from '../../../state/study';
import { PATH } from '../study';
import { supportsOf } from '../../../scenario/quantities';
import { QuantityPicker } from '../../../ui/quantities/QuantityPicker';
import { QuantityTable } from './QuantityTable';

const WHOLE_PATH_STEPS = 120;
const LISTED_REACTIONS = 100;

function toneOf({ status, warnings }: StaticPathResult) {
  return status === 'failed' ? 'error' : status === 'jumped' || warnings.length > 0 ? 'caution' : 'good';
}

/** The path under the chosen control, and the whole path by fine arcs. */
function usePaths() {
  const request = useRequest(PATH);
  const [{ until }] = useSettings(PATH);
  const { result: whole, scenario: wholeOf } = useAnalysis({
    ...request,
    analysis: { kind: 'static-path', control: 'arc-length', steps: WHOLE_PATH_STEPS, until },
  });
  const { model, quantities: asked } = request;
  const quantities = useMemo(
    () => [
      ...new Set([
        ...(asked ?? []),
        ...supportsOf(model)
          .slice(0, LISTED_REACTIONS)
          .map(({ name }) => name),
      ]),
    ],
    [asked, model],
  );
  const diagram = useDiagramForce();
  const chosen = useAnalysis({ ...request, quantities, analysis: { ...request.analysis, diagram } });
  const isSameModel = wholeOf?.model === chosen.scenario?.model;
  return {
    ...chosen,
    analysis: request.analysis,
    whole: isSameModel ? whole : undefined,
    until: until ?? whole?.until,
  };
}

export function PathStudy() {
  const scenario = useScenario();
  const { result, scenario: solved, channel, fault, analysis, whole, until } = usePaths();
  const detail = result?.detail;
  const stepping = useStepping(result?.loadFactor.length ?? 0);

  const dof = useMemo(() => {
    const charted = detail?.charted ?? 'u';
    return until && detail?.dofs.includes(until.at)
      ? plottedDof(scenario, until.at, until.displacement)
      : plottedDof(scenario, charted, result?.dofs[charted].u.at(-1) ?? 0);
  }, [scenario, until, result, detail]);
  const values = useMemo(() => (detail ? seriesOf(detail, dof) : []), [detail, dof]);
  const figure = useMemo(() => pathFigure(dof, values, result, whole), [dof, values, result, whole]);
  const effort = useMemo(() => iterationsFigure(result?.iterations ?? []), [result]);
  const pathCursor = useCallback(
    (time: number): Mark[] => {
      const step = stepping.indexAt(time);
      return [{ x: values[step], y: result?.loadFactor[step], color: 'ink', radius: 10, isHollow: true }];
    },
    [stepping, values, result],
  );
  const stepCursor = useCallback((time: number) => [{ x: stepping.indexAt(time), color: 'ink' }], [stepping]);

  const isLinear = !isNonlinear(scenario.model);
  const needsArcs = analysis.control !== 'arc-length' && result && result.status !== 'completed';
  const remedy = needsArcs ? (
    <Button onClick={() => setSettings(PATH, { control: 'arc-length' })}>Use arc length</Button>
  ) : (
    isLinear && <ExampleButton id="snapping-truss" />
  );
  return (
    <StudyFrame isStale={!!fault} controls={<PathControls until={until} path={whole?.detail} />}>
      <div className="panels statics-main">
        <ChartCard
          id="equilibrium-path"
          title="Equilibrium path"
          figure={figure}
          cursor={pathCursor}
          onPick={result && ((x, y) => stepping.goTo(nearestPoint(figure, values, result.loadFactor, x, y)))}
          legend
        />
        {solved && detail && (
          <PosePanel
            {...{ detail, stepping }}
            scenario={solved}
            watched={dof.name}
            loadAt={(step) => result.loadFactor[step] / (maxAbs(result.loadFactor) || 1)}
            captionAt={(step) =>
              `Step ${step} of ${stepping.last}, λ = ${formatNumber(result.loadFactor[step])}`
            }
            ghostAt={(step) =>
              result.jumps.some((jump) => jump.step === step) ? detail.poses[step - 1] : undefined
            }
          />
        )}
      </div>
      <ChannelStatus channel={channel}>
        <VerdictBanner tone={result ? toneOf(result) : 'info'} actions={remedy}>
          {result ? [...new Set([result.message, ...result.warnings])].join(' ') : 'Following the path…'}
          {isLinear && ' This model is linear, so its path is straight.'}
        </VerdictBanner>
      </ChannelStatus>
      <div className="panels">
        <Panel className="fitted" id="points-on-the-path" title="Points on the path">
          {result && <LandmarkTable {...{ result, values, stepping }} heading={dof.title} />}
        </Panel>
        <Panel className="fitted" id="quantities" title="Reactions and forces" tools={<QuantityPicker />}>
          {result && solved && <QuantityTable {...{ result, stepping }} scenario={solved} />}
        </Panel>
        {!isLinear && (
          <ChartCard
            id="newton-iterations"
            title="Newton iterations"
            figure={effort}
            cursor={stepCursor}
            onPick={(step) => stepping.goTo(Math.round(step))}
          />
        )}
      </div>
    </StudyFrame>
  );
}
