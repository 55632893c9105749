import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Kind, ScenarioFor } from '../../catalogue/analyse';
import type { Channel } from '../../state/workers/channel';
import { Button } from '../controls/Button';
import { Banner } from './Banner';

interface Props<K extends Kind, S extends ScenarioFor<K>> {
  channel: Channel<K, S>;
  /** What to offer beside a fault. */
  remedy?: ReactNode;
  children?: ReactNode;
}

/** A long run's progress or a fault, and otherwise the children. */
export function ChannelStatus<K extends Kind, S extends ScenarioFor<K>>({
  channel,
  remedy,
  children,
}: Props<K, S>) {
  const { status, progress, fault, answer } = useStore(channel.store);
  if (status === 'long') {
    const actions = (
      <>
        <progress aria-label="Progress" value={progress} />
        <Button onClick={channel.cancel}>Cancel</Button>
      </>
    );
    return (
      <Banner tone="info" actions={actions}>
        Computing…{answer && ' The charts show the last result until this one is ready.'}
      </Banner>
    );
  }
  if (status === 'cancelled') {
    return (
      <Banner tone="caution" actions={<Button onClick={channel.restart}>Run it after all</Button>}>
        Cancelled.{answer && ' The charts show the last result, not these settings.'}
      </Banner>
    );
  }
  return fault ? (
    <Banner tone="error" actions={remedy}>
      {fault.message}
    </Banner>
  ) : (
    children
  );
}
