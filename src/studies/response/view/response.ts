import { useEffect, useMemo } from 'react';
import type { ScenarioFor } from '../../../catalogue/analyse';
import type { ResponseDetail } from '../../../model/runs/response-detail';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { createChannel, useAnalysis } from '../../../state/workers/channel';
import { useFocus, useStore } from '../../../state/store';
import { useDiagramForce } from '../../../ui/drawing/diagram/DiagramSelect';
import { EXACT_STYLE, methodStyles, type MethodStyle } from '../../../ui/method-style';
import { useHeld } from '../../../ui/use-held';
import { useRequest } from '../../../state/study';
import { RESPONSE } from '../study';
import { profileNames } from './quantities/profile-names';
import { shortestStep } from '../../../scenario/method-steps';
import { showUnevenSteps } from '../../../state/playback';
import { useReading } from '../../../ui/layout/readings';

/** `opening` tells an edit of a model from another model. */
type Request = Runnable & ScenarioFor<'response'> & { opening: number };

export const responseChannel = createChannel<'response', Request>();

/** A result with the scenario that it belongs to, which may be an edit behind the controls. */
export interface Response extends ResponseDetail {
  scenario: Request;
  styles: MethodStyle[];
  referenceStyle: MethodStyle;
}

export interface PanelProps {
  response?: Response;
  isStale: boolean;
}

function referenceName({ reference }: ResponseDetail): string {
  if (!reference?.fineStep) return EXACT_STYLE.name;
  return reference.fineStep.isConverged ? 'Converged fine step' : 'Fine step, not converged';
}

export function useResponse() {
  const scenario = useRequest(RESPONSE);
  // The exact curve does not depend on Δt, so it can sit out a drag, unless it is compared step by step.
  const isCompared = useStore(({ view }) => view.quantity === 'error' || view.quantity === 'peaks');
  const heldStep = useHeld(shortestStep(scenario.methods, scenario.time));
  const referenceStep = isCompared ? undefined : heldStep;
  const [force, method] = [useDiagramForce(), useFocus()];
  const diagram = force && scenario.model.kind === 'frame' ? { force, method } : undefined;
  const opening = useStore((state) => state.opening);
  const showsProfiles = useStore(({ view }) => view.quantity === 'quantities');
  const { model, quantities: chosen } = scenario;
  const quantities = useMemo(
    () => (showsProfiles ? [...new Set([...(chosen ?? []), ...profileNames(model)])] : undefined),
    [showsProfiles, chosen, model],
  );
  const {
    result,
    scenario: solved,
    fault,
  } = useAnalysis(
    { ...scenario, quantities, opening, analysis: { ...scenario.analysis, referenceStep, diagram } },
    responseChannel,
  );
  const showsExact = useReading('exact');
  const response = useMemo(
    (): Response | undefined =>
      solved &&
      result?.detail && {
        ...result.detail,
        ...(!showsExact && { reference: undefined }),
        scenario: solved,
        styles: methodStyles(solved.methods),
        referenceStyle: { ...EXACT_STYLE, name: referenceName(result.detail) },
      },
    [result, solved, showsExact],
  );
  const run = response?.methods.at(method)?.recorded?.run;
  useEffect(() => {
    showUnevenSteps(run?.adaptive && { time: run.time, lengths: run.adaptive.step });
    return () => showUnevenSteps(undefined);
  }, [run]);
  return { response, fault };
}

/** The method in focus, within a response that may have fewer methods than the controls do. */
export function focusIn({ methods }: Response, focus: number): number {
  return Math.min(focus, methods.length - 1);
}
