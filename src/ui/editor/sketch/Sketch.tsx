import { useEffect, useMemo, useRef, type KeyboardEvent } from 'react';
import type { ResponseDetail } from '../../../model/runs/response-detail';
import type { Fault } from '../../../math/errors';
import { timeFor } from '../../../scenario/examples/templates';
import { namedDofs } from '../../../scenario/dofs';
import { STARTER_PULSE } from '../../../scenario/edits/starters';
import { pointsOf } from '../../../scenario/model';
import { formatNumber } from '../../../scenario/numbers';
import { editScenario, useScenario } from '../../../state/store';
import { Button } from '../../controls/Button';
import { sketchedExcitation } from '../../drawing/loads/excitation';
import { ModelDrawing } from '../../drawing/ModelDrawing';
import { useSize } from '../../use-size';
import { countOf, currentSelection, select, useEditor, useSelection } from '../editor-state';
import { deleteSelection, duplicateSelection, selectAll } from '../selection-actions';
import { useReading } from '../../layout/readings';
import { HelpButton } from '../../controls/HelpButton';
import { FrameSketch } from './FrameSketch';
import { sketchLooks } from './looks';
import { NetworkSketch } from './NetworkSketch';
import { Remedies } from './Remedies';
import './sketch.css';
import { addLooseMass, Toolbar } from './Toolbar';
import { TOOLS } from './tools';

/** A larger model is edited in the tables. */
const DRAWN_POINTS = { springs: 300, frame: 3000 };

const LISTED_PERIODS = 3;

function Periods({ modes }: Pick<ResponseDetail, 'modes'>) {
  const { time, ground } = useScenario();
  const periods = modes
    .filter(({ omega, mode }) => omega > 0 && mode <= 20)
    .slice(0, LISTED_PERIODS)
    .map(({ omega }) => (2 * Math.PI) / omega);
  if (!useReading('periods') || periods.length === 0) return null;
  const isIllSuited =
    (!ground?.label || ground.label === STARTER_PULSE) &&
    (time.duration < 1.5 * periods[0] || time.step > periods[0] / 8);
  return (
    <>
      {isIllSuited && (
        <Button onClick={() => editScenario((draft) => (draft.time = timeFor(periods[0])))}>
          Fit Δt and duration to the period
        </Button>
      )}
      <p className="periods">
        {periods.length > 1 ? 'Periods' : 'Period'}:{' '}
        {periods.map((period) => formatNumber(period, 4)).join(', ')} s
      </p>
    </>
  );
}

export default function Sketch({ detail, fault }: { detail?: ResponseDetail; fault?: Fault }) {
  const scenario = useScenario();
  const { model } = scenario;
  const [ref, size] = useSize();
  const selection = useSelection();
  const generation = useEditor((state) => state.generation);
  const chosen = useEditor((state) => state.tool);
  const { tool, hint } = TOOLS[model.kind].find((spec) => spec.tool === chosen) ??
    TOOLS[model.kind].at(0) ?? {
      tool: 'select' as const,
      hint: 'The masses and links that these matrices amount to.',
    };
  const looks = useMemo(
    () => sketchLooks(scenario, selection, fault, detail?.mechanism),
    [scenario, selection, fault, detail],
  );

  // A blank sheet takes the keys at once.
  const section = useRef<HTMLElement>(null);
  const isBlank = pointsOf(model).length === 0 && size.width > 0;
  useEffect(() => {
    if (isBlank)
      setTimeout(() => section.current?.querySelector<SVGElement>('.sheet')?.focus({ preventScroll: true }));
  }, [isBlank, model.kind]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target instanceof HTMLInputElement) return;
    const key = (event.ctrlKey || event.metaKey ? 'ctrl+' : '') + event.key.toLowerCase();
    const next = TOOLS[model.kind].find((spec) => spec.key === key);
    const hasSelection = countOf(currentSelection()) > 0;
    if (next) useEditor.setState({ tool: next.tool });
    else if (key === 'm') addLooseMass();
    else if (key === 'escape') select({});
    else if (key === 'ctrl+a') selectAll();
    else if (key === 'ctrl+d' && hasSelection) duplicateSelection();
    else if ((key === 'delete' || key === 'backspace') && hasSelection) deleteSelection();
    else return;
    event.preventDefault();
  }

  function drawing() {
    const common = { scenario, size, tool, looks };
    if (model.kind === 'matrices') {
      const still = new Float64Array(model.M.length);
      const scene = {
        size,
        dofs: namedDofs(model),
        peaks: still,
        pose: still,
        ...sketchedExcitation(scenario),
        looks,
      };
      return (
        <svg className="drawing" role="img" aria-label="Drawing">
          <ModelDrawing model={model} scene={scene} />
        </svg>
      );
    }
    if (pointsOf(model).length > DRAWN_POINTS[model.kind])
      return <p className="loading soft">This model is too large to draw. Edit it in the tables.</p>;
    return model.kind === 'frame' ? (
      <FrameSketch key={`${generation} ${scenario.units}`} model={model} {...common} />
    ) : (
      <NetworkSketch key={`${generation} ${scenario.units}`} model={model} detail={detail} {...common} />
    );
  }

  return (
    <section ref={section} className="card sketch" aria-label="Editor" onKeyDown={onKeyDown}>
      <Toolbar model={model} tool={tool} />
      <div className="stage" ref={ref}>
        {size.width > 60 && drawing()}
      </div>
      <footer className="row wrap">
        <p className="soft grow">
          <span className="pointer-hint">{hint}</span>
          <span id="sketch-keys" className="key-hint">
            Arrows move the cursor, Enter clicks, Shift + arrow moves.{' '}
            {TOOLS[model.kind].map(({ key, name }) => `${key.toUpperCase()} ${name}`).join(', ')}
            {model.kind === 'springs' && ', M Mass'}.
          </span>
        </p>
        <Remedies scenario={scenario} fault={fault} />
        {detail?.mechanism.length === 0 && <Periods modes={detail.modes} />}
        <HelpButton panel="editor" />
      </footer>
    </section>
  );
}
