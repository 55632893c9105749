import { useStore } from 'zustand';
import type { Results, ScenarioFor } from '../../../../analyses/analyse';
import type { SlopeAnalysis } from '../../../../scenario/slope-schema';
import type { Channel } from '../../../../state/channel';
import { undo, useCanUndo } from '../../../../state/undo';
import { Button } from '../../../controls/Button';
import { Banner } from '../../../shell/Banner';
import { ChannelStatus } from '../../../shell/ChannelStatus';
import { ExampleButton } from '../../../shell/ExampleButton';

type Kind = SlopeAnalysis['kind'];

function toneOf({ safetyFactor, warnings }: Results[Kind]) {
  return (safetyFactor ?? Infinity) < 1 || (safetyFactor && warnings.length > 0) ? 'caution' : 'good';
}

export function Verdict<K extends Kind, S extends ScenarioFor<K>>({ channel }: { channel: Channel<K, S> }) {
  const result: Results[Kind] | undefined = useStore(channel.store, ({ answer }) => answer?.result);
  const remedy = useCanUndo() ? <Button onClick={undo}>Undo</Button> : <ExampleButton id="embankment" />;
  return (
    <div className="first slope-verdict">
      <ChannelStatus channel={channel} remedy={remedy}>
        <Banner tone={result ? toneOf(result) : 'info'}>
          {result
            ? [...new Set([result.message, ...result.warnings])].join(' ')
            : 'Loading the slope with its own weight…'}
        </Banner>
      </ChannelStatus>
    </div>
  );
}
