import { memo, useMemo } from 'react';
import type { View } from '../../../catalogue/view';
import { pauseAt } from '../../../state/playback';
import { editScenario, setView, useFocus, useIsNonlinear, useStore } from '../../../state/store';
import { Chart } from '../../../ui/charts/Chart';
import { Legend } from '../../../ui/charts/Legend';
import { commonLeft } from '../../../ui/charts/plot-area';
import { Segments, Select } from '../../../ui/controls/Fields';
import { WatchPicker } from '../../../ui/controls/WatchPicker';
import { useHeld } from '../../../ui/use-held';
import { useViewField } from '../../../ui/view-fields';
import { effortPlot, EFFORTS, loopNames, loopPlots } from './nonlinear-figures';
import { NoReaction } from './NoReaction';
import { partsPlot } from './parts-figure';
import { PeaksTable } from './PeaksTable';
import { focusIn, type PanelProps, type Response } from './response';
import {
  energyPlot,
  errorPlot,
  historyPlot,
  phasePlot,
  quantityPlot,
  reactionNames,
  reactionPlot,
  type Plot,
} from './response-figures';
import { usualQuantities } from '../../../scenario/quantity-choices';
import { QuantityPicker } from '../../../ui/quantities/QuantityPicker';
import { useReading } from '../../../ui/layout/readings';
import { Panel } from '../../../ui/charts/ChartCard';

const TABS: [View['quantity'], string, string?][] = [
  ['u', 'u', 'Displacement u'],
  ['v', 'v', 'Velocity v'],
  ['a', 'a', 'Acceleration a'],
  ['reactions', 'R', 'Reactions R'],
  ['quantities', 'F', 'Forces F, reactions and drifts'],
  ['error', 'Error'],
  ['energy', 'Energy'],
  ['phase', 'Phase'],
  ['parts', 'Modal', 'Modal contributions'],
  ['loops', 'Loops', 'Loops and contact forces'],
  ['iterations', 'Iterations', 'Iterations of each step'],
  ['peaks', 'Peaks'],
];

/** The tabs that suit the model, and give no reading away that is left out. */
function useTabs(): typeof TABS {
  const [isNonlinear, peaks, exact] = [useIsNonlinear(), useReading('peaks'), useReading('exact')];
  return useMemo(() => {
    const offers: Partial<Record<View['quantity'], boolean>> = {
      loops: isNonlinear,
      iterations: isNonlinear,
      parts: !isNonlinear && exact,
      error: exact,
      peaks,
    };
    return TABS.filter(([quantity]) => offers[quantity] ?? true);
  }, [isNonlinear, peaks, exact]);
}

/** A scenario that names no quantity gets the usual ones. */
function openTab(quantity: View['quantity']): void {
  const { quantities, model } = useStore.getState().scenario;
  if (quantity !== 'quantities' || quantities?.length) setView({ quantity });
  else editScenario((draft) => (draft.quantities = usualQuantities(model)), { quantity });
}

/** The reactions are among the quantities. Their own tab shows only where a link or a lesson opens it. */
const Tabs = memo(function Tabs({ quantity, tabs }: { quantity: View['quantity']; tabs: typeof TABS }) {
  return (
    <Segments
      label="Quantity"
      options={tabs.filter(([each]) => each !== 'reactions' || each === quantity)}
      value={quantity}
      onChange={openTab}
    />
  );
});

/** More charts than this are too low to read. The table of peaks has the other DOFs. */
const STACKED = 3;

interface Choices extends Pick<View, 'quantity' | 'total' | 'focus' | 'effort'> {
  isLow: boolean;
  /** The reaction or the loop. */
  subject?: string;
}

/** Stacked charts share the name of the time axis, under the last. */
const stacked = (plots: Plot[]) =>
  plots.map((plot, i) =>
    i === plots.length - 1
      ? plot
      : {
          ...plot,
          figure: { ...plot.figure, x: { ...plot.figure.x, title: '', sharedTitle: plot.figure.x.title } },
        },
  );

function plotsOf(response: Response, { quantity, total, focus, effort, isLow, subject }: Choices): Plot[] {
  if (quantity === 'reactions') return subject ? [reactionPlot(response, subject)] : [];
  if (quantity === 'quantities')
    return (response.scenario.quantities ?? []).slice(0, 1).map((name) => quantityPlot(response, name));
  if (quantity === 'loops')
    return subject ? stacked(loopPlots(response, subject).slice(0, isLow ? 1 : 2)) : [];
  if (quantity === 'iterations') return [effortPlot(response, effort)];
  if (quantity === 'peaks' || (quantity === 'error' && !response.reference)) return [];
  if (quantity === 'energy') return [energyPlot(response, focusIn(response, focus)) ?? []].flat();
  if (quantity === 'parts') return [partsPlot(response, focusIn(response, focus)) ?? []].flat();
  const dofs = response.watched.slice(0, STACKED);
  if (quantity === 'phase') return dofs.map((dof) => phasePlot(response, dof));
  const isCramped = isLow || dofs.length > 1;
  return stacked(
    dofs.map((dof) =>
      quantity === 'error'
        ? errorPlot(response, dof, isCramped)
        : historyPlot(response, dof, quantity, total, isCramped),
    ),
  );
}

type Props = PanelProps & Pick<Choices, 'isLow'>;

export const ResponsePanel = memo(function ResponsePanel({ response, isStale, isLow }: Props) {
  const tabs = useTabs();
  const quantity = useStore(({ view }) =>
    tabs.some(([each]) => each === view.quantity) ? view.quantity : 'u',
  );
  const total = useStore(({ view }) => view.total);
  const { value: effort, onChange: setEffort } = useViewField('effort');
  const hasGround = useStore(({ scenario }) => !!scenario.ground);
  const isDisplaced = useStore(({ scenario }) => scenario.ground?.quantity === 'displacement');
  const focus = useFocus();
  const subjectKey = quantity === 'reactions' ? 'reaction' : quantity === 'loops' ? 'loop' : undefined;
  const chosen = useStore(({ view }) => subjectKey && view[subjectKey]);
  const subjects =
    response && subjectKey ? (subjectKey === 'loop' ? loopNames : reactionNames)(response) : [];
  const subject = subjects.find((name) => name === chosen) ?? subjects.at(0);
  const plots = useMemo(
    () => (response ? plotsOf(response, { quantity, total, focus, effort, isLow, subject }) : []),
    [response, quantity, total, focus, effort, isLow, subject],
  );
  const watching = useHeld({ shown: response?.watched ?? [], dofs: response?.dofs ?? [] });
  const isPhase = quantity === 'phase';
  const hidden = plots.length === STACKED && response ? response.watched.length - STACKED : 0;
  const charts = plots.map(({ label, figure, cursor }, i) => (
    <Chart
      key={i}
      {...{ label, figure, cursor }}
      onPick={figure.curves.some(({ loops }) => loops) ? undefined : pauseAt}
      minimumLeft={commonLeft(plots.map((plot) => plot.figure.y))}
    />
  ));

  const heading = (
    <>
      <Tabs {...{ quantity, tabs }} />
      {(quantity === 'u' ? isDisplaced : hasGround && (quantity === 'a' || quantity === 'peaks')) && (
        <Segments
          label={quantity === 'u' ? 'Displacement' : 'Acceleration'}
          value={total ? 'total' : 'relative'}
          options={['relative', 'total']}
          onChange={(next) => setView({ total: next === 'total' })}
        />
      )}
      {subjectKey && subject && (
        <Select
          label={subjectKey === 'loop' ? 'Loop' : 'Reaction'}
          value={subject}
          options={subjects}
          onChange={(next) => setView({ [subjectKey]: next })}
        />
      )}
      {quantity === 'iterations' && (
        <Select label="Measure of the iterations" value={effort} options={EFFORTS} onChange={setEffort} />
      )}
      {quantity === 'quantities' && <QuantityPicker />}
      {!['energy', 'iterations', 'quantities'].includes(quantity) && !subjectKey && (
        <WatchPicker {...watching} />
      )}
    </>
  );

  return (
    <Panel
      id="response"
      title="Response"
      isMain
      heading={heading}
      className={`response ${isStale ? 'stale' : ''}`}
    >
      {plots.length > 0 && (
        <Legend
          entries={plots[0].legend.map((entry) =>
            plots.length > 1 ? { ...entry, detail: undefined } : entry,
          )}
        />
      )}
      {response && quantity === 'peaks' ? (
        <PeaksTable response={response} total={total} />
      ) : (
        <div className={`chart-stack ${isPhase ? 'across' : ''}`}>{charts}</div>
      )}
      {response &&
        plots.length === 0 &&
        (quantity === 'error' || quantity === 'parts') &&
        !response.reference && (
          <p>This needs a reference solution, and this model is too large for that to follow live.</p>
        )}
      {quantity === 'loops' && response && !subject && (
        <p className="soft">A loop needs a link or bar with a law, or a contact.</p>
      )}
      {quantity === 'quantities' && response?.scenario.quantities?.length === 0 && (
        <p className="soft">Click a member, a spring or a support, or choose under Quantities.</p>
      )}
      {quantity === 'reactions' && !subject && <NoReaction />}
      {hidden > 0 && tabs.some(([each]) => each === 'peaks') && (
        <p className="soft">{hidden} more under Peaks.</p>
      )}
    </Panel>
  );
});
