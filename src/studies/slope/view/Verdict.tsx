import type { Results } from '../../../catalogue/analyse';
import { undo, useCanUndo } from '../../../state/undo';
import { Button } from '../../../ui/controls/Button';
import { VerdictBanner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { ExampleButton } from '../../../ui/layout/ExampleButton';
import { setAnalysis } from './slope-state';
import type { SolvedSlope } from './use-solved-slope';
import type { SlopeAnalysis } from '../study';

type Result = Results[SlopeAnalysis['kind']];

function toneOf({ safetyFactor, warnings }: Result) {
  return (safetyFactor ?? Infinity) < 1 || (safetyFactor && warnings.length > 0) ? 'caution' : 'good';
}

export function Verdict({ channel, result }: { channel: SolvedSlope['channel']; result?: Result }) {
  const remedies = result?.detail?.remedies?.map(({ label, analysis }) => (
    <Button key={label} onClick={() => setAnalysis(analysis)}>
      {label}
    </Button>
  ));
  const remedy = useCanUndo() ? <Button onClick={undo}>Undo</Button> : <ExampleButton id="embankment" />;
  return (
    <ChannelStatus channel={channel} remedy={remedy}>
      <VerdictBanner tone={result ? toneOf(result) : 'info'} actions={remedies}>
        {result
          ? [...new Set([result.message, ...result.warnings])].join(' ')
          : 'Loading the slope with its own weight…'}
      </VerdictBanner>
    </ChannelStatus>
  );
}
