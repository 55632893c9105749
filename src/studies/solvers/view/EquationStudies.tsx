import { useMemo } from 'react';
import { useAnalysis } from '../../../state/workers/channel';
import { useScenario } from '../../../state/store';
import { CsvButton } from '../../../ui/export/CsvButton';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { FillPanels } from './FillPanels';
import { selectedFront } from './fronts';
import { IterationPanels } from './IterationPanels';
import { useSettings, useSolversView } from './settings';
import { StudyFrame } from './StudyFrame';
import { TreePanels } from './TreePanels';
import { Verdict } from './Verdict';
import { fillVerdict, iterationVerdict, treeVerdict } from './verdicts';

/** The three studies of one matrix, which share a worker. */
export function EquationStudies() {
  const scenario = useScenario();
  const { study, front } = useSolversView();
  const [{ mesh }] = useSettings();
  const iterate = study === 'iterations';
  const request = useMemo(
    () => ({ ...scenario, analysis: { kind: 'equations' as const, mesh, iterate } }),
    [scenario, mesh, iterate],
  );
  const { result, channel, fault } = useAnalysis(request);
  const detail = result?.detail;
  const verdict =
    detail &&
    (iterate
      ? iterationVerdict(result)
      : study === 'tree'
        ? treeVerdict(detail.tree, selectedFront(detail.tree, front))
        : fillVerdict(result));
  const Panels = iterate ? IterationPanels : study === 'tree' ? TreePanels : FillPanels;
  return (
    <StudyFrame matrix={fault ? undefined : result} tools={<CsvButton analysis={request.analysis} />}>
      <div className="first">
        <ChannelStatus channel={channel}>
          <Verdict result={result}>{verdict ?? 'Reading the matrix…'}</Verdict>
        </ChannelStatus>
      </div>
      {detail && <Panels {...{ result, detail }} className={fault ? 'stale' : ''} />}
    </StudyFrame>
  );
}
