import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState } from 'react';
import { stepNearest, timeOf } from '../../../../engine/integrators/time-grid';
import { count } from '../../../../scenario/schema/fields';
import { useTimeGrid } from '../../../../state/playback';
import { setView, useStore } from '../../../../state/store';
import { Button } from '../../../../ui/controls/Button';
import { NumberField } from '../../../../ui/controls/NumberField';

/** The step that ends at the time where playback stands, or last stood, with the buttons that change it. */
export function useStep() {
  const grid = useTimeGrid();
  const pausedAt = useStore(({ view }) => view.pausedAt);
  const [time, setTime] = useState(0);
  if (pausedAt !== undefined && pausedAt !== time) setTime(pausedAt);
  const last = Math.max(1, grid.steps);
  const step = Math.max(1, stepNearest(grid, time));
  const goTo = (next: number) => setView({ pausedAt: timeOf(grid, next) });
  const tools = (
    <div className="row stepper">
      <Button icon={ChevronLeft} label="Previous step" disabled={step === 1} onClick={() => goTo(step - 1)} />
      <NumberField label="Step" value={step} rule={count.max(last)} onChange={goTo} />
      <Button icon={ChevronRight} label="Next step" disabled={step === last} onClick={() => goTo(step + 1)} />
    </div>
  );
  return { step, tools };
}
