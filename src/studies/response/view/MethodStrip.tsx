import type { Oscillator } from '../../../engine/accuracy/stability';
import { useFocus, useStore } from '../../../state/store';
import { Loading } from '../../../ui/layout/Loading';
import { onDemand } from '../../../ui/layout/on-demand';
import { AccuracyStrip } from './AccuracyStrip';
import type { PanelProps } from './response';

const StepStrip = onDemand(() => import('./StepStrip'), <Loading />);

/** What the method in focus does with its step: the accuracy of a fixed one, or the lengths of adaptive ones. */
export function MethodStrip({ modes, ...panel }: PanelProps & { modes?: Oscillator[] }) {
  const focus = useFocus();
  const isAdaptive = useStore(({ scenario }) => !!scenario.methods.at(focus)?.adaptive);
  return isAdaptive ? <StepStrip {...panel} /> : <AccuracyStrip modes={modes} />;
}
