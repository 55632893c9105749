import { useAnalysis } from '../../../state/workers/channel';
import { useViewPart } from '../../../state/store';
import { FillPanels } from './FillPanels';
import { selectedFront } from './fronts';
import { IterationPanels } from './IterationPanels';
import { SolverFrame } from './SolverFrame';
import { TreePanels } from './TreePanels';
import { fillVerdict, iterationVerdict, treeVerdict } from './verdicts';
import { useRequest } from '../../../state/study';
import { ITERATIONS, TREE, type FILL } from '../study';

/** The three studies of one matrix, which share a worker. */
export function EquationStudies({ study }: { study: typeof FILL }) {
  const { front = 0 } = useViewPart('equations');
  const iterate = study === ITERATIONS;
  const { result, channel, fault } = useAnalysis(useRequest(study));
  const detail = result?.detail;
  const verdict =
    detail &&
    (iterate
      ? iterationVerdict(result)
      : study === TREE
        ? treeVerdict(detail.tree, selectedFront(detail.tree, front))
        : fillVerdict(result));
  const Panels = iterate ? IterationPanels : study === TREE ? TreePanels : FillPanels;
  return (
    <SolverFrame isStale={!!fault} {...{ study, result, channel }} verdict={verdict ?? 'Reading the matrix…'}>
      {detail && <Panels {...{ result, detail }} />}
    </SolverFrame>
  );
}
