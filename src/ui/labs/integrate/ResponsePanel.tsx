import { useMemo } from 'react';
import type { Quantity } from '../../../scenario/view';
import { pauseAt } from '../../../state/playback';
import { setView, useFocus, useStore } from '../../../state/store';
import { Chart } from '../../charts/Chart';
import { Legend } from '../../charts/Legend';
import { commonLeft } from '../../charts/plot-area';
import { Segments, Select } from '../../controls/Fields';
import { WatchPicker } from '../../controls/WatchPicker';
import { partsPlot } from './parts-figure';
import { PeaksTable } from './PeaksTable';
import { focusIn, type Response } from './response';
import {
  energyPlot,
  errorPlot,
  historyPlot,
  phasePlot,
  reactionNames,
  reactionPlot,
  type Plot,
} from './response-figures';

const TABS: [Quantity, string, string?][] = [
  ['u', 'u', 'Displacement u'],
  ['v', 'v', 'Velocity v'],
  ['a', 'a', 'Acceleration a'],
  ['reactions', 'R', 'Reactions R'],
  ['error', 'Error'],
  ['energy', 'Energy'],
  ['phase', 'Phase'],
  ['parts', 'Parts'],
  ['peaks', 'Peaks'],
];

/** More charts than this are too low to read. The table of peaks has the other DOFs. */
const STACKED = 3;

function plotsOf(
  response: Response,
  quantity: Quantity,
  total: boolean,
  focus: number,
  isLow: boolean,
  reaction?: string,
): Plot[] {
  if (quantity === 'reactions') return reaction ? [reactionPlot(response, reaction)] : [];
  if (quantity === 'peaks' || (quantity === 'error' && !response.reference)) return [];
  if (quantity === 'energy') return [energyPlot(response, focusIn(response, focus)) ?? []].flat();
  if (quantity === 'parts') return [partsPlot(response, focusIn(response, focus)) ?? []].flat();
  if (quantity === 'loops' || quantity === 'iterations') return [];
  const dofs = response.watched.slice(0, STACKED);
  if (quantity === 'phase') return dofs.map((dof) => phasePlot(response, dof));
  const isCramped = isLow || dofs.length > 1;
  return dofs.map((dof, i) => {
    const plot =
      quantity === 'error'
        ? errorPlot(response, dof, isCramped)
        : historyPlot(response, dof, quantity, total, isCramped);
    // Stacked charts share the name of the time axis, under the last.
    return i === dofs.length - 1
      ? plot
      : { ...plot, figure: { ...plot.figure, x: { ...plot.figure.x, title: '' } } };
  });
}

export function ResponsePanel({
  response,
  isStale,
  isLow,
}: {
  response?: Response;
  isStale: boolean;
  isLow: boolean;
}) {
  const quantity = useStore(({ view }) => view.quantity);
  const total = useStore(({ view }) => view.total);
  const hasGround = useStore(({ scenario }) => !!scenario.ground);
  const focus = useFocus();
  const chosen = useStore(({ view }) => view.reaction);
  const reactions = response ? reactionNames(response) : [];
  const reaction = reactions.find((name) => name === chosen) ?? reactions.at(0);
  const plots = useMemo(
    () => (response ? plotsOf(response, quantity, total, focus, isLow, reaction) : []),
    [response, quantity, total, focus, isLow, reaction],
  );
  const isPhase = quantity === 'phase';
  const hidden = plots.length === STACKED && response ? response.watched.length - STACKED : 0;
  const charts = plots.map(({ label, figure, cursor }, i) => (
    <Chart
      key={i}
      {...{ label, figure, cursor }}
      onPick={isPhase ? undefined : pauseAt}
      minimumLeft={commonLeft(plots.map((plot) => plot.figure.y))}
    />
  ));

  return (
    <section className={`card chart-card response ${isStale ? 'stale' : ''}`} aria-label="Response">
      <header className="row wrap">
        <Segments
          label="Quantity"
          value={quantity}
          options={TABS}
          onChange={(next) => setView({ quantity: next })}
        />
        {hasGround && (quantity === 'a' || quantity === 'peaks') && (
          <Segments
            label="Acceleration"
            value={total ? 'total' : 'relative'}
            options={['relative', 'total']}
            onChange={(next) => setView({ total: next === 'total' })}
          />
        )}
        <span className="grow" />
        {quantity === 'reactions' && reaction && (
          <span>
            <Select
              label="Reaction"
              value={reaction}
              options={reactions}
              onChange={(next) => setView({ reaction: next })}
            />
          </span>
        )}
        {quantity !== 'energy' && quantity !== 'reactions' && (
          <WatchPicker shown={response?.watched ?? []} dofs={response?.dofs ?? []} />
        )}
      </header>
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
          <p>This needs the exact solution, and this model is too large for that to follow live.</p>
        )}
      {quantity === 'reactions' && !reaction && (
        <p className="soft">A reaction needs a support. Typed matrices have none.</p>
      )}
      {hidden > 0 && <p className="soft">{hidden} more under Peaks.</p>}
    </section>
  );
}
