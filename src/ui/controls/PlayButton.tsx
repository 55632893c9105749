import { Pause, Play } from 'lucide-react';
import { togglePlay } from '../../state/playback';
import { useStore } from '../../state/store';
import { Button } from './Button';

export function PlayButton({ look }: { look?: 'primary' }) {
  const isPaused = useStore(({ view }) => view.pausedAt !== undefined);
  return (
    <Button
      look={look}
      icon={isPaused ? Play : Pause}
      label={isPaused ? 'Play' : 'Pause'}
      onClick={togglePlay}
    />
  );
}
