import { Pause, Play, StepBack, StepForward } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Button } from '../controls/Button';
import { Slider } from '../controls/sliders/Slider';
import { linearScale } from '../controls/sliders/slider-scale';
import './ground.css';

/** A replay dwells so long on each state, unless the whole would then take longer than the other. */
const [STATE_MS, REPLAY_MS] = [700, 8000];

interface Props {
  noun: 'Iteration' | 'Step';
  first: number;
  last: number;
  shown: number;
  /** The last state has no number, so that it stays the last as the count changes. Must keep its identity. */
  onShow: (state: number | undefined) => void;
}

const numberOf = (state: number, first: number, last: number) =>
  state < last ? Math.max(state, first) : undefined;

/** Moves through the states that lead to a result, and comes to rest on the result. */
export function Stepper({ noun, first, last, shown, onShow }: Props) {
  const [isPlaying, setPlaying] = useState(false);
  const isAtEnd = shown >= last;
  if (isPlaying && isAtEnd) setPlaying(false);
  useEffect(() => {
    if (!isPlaying) return;
    const delay = Math.min(STATE_MS, REPLAY_MS / (last - first));
    const timer = setTimeout(() => onShow(numberOf(shown + 1, first, last)), delay);
    return () => clearTimeout(timer);
  }, [isPlaying, shown, first, last, onShow]);

  function goTo(state: number, goesOn = false): void {
    onShow(numberOf(state, first, last));
    setPlaying(goesOn);
  }

  const one = `One ${noun.toLowerCase()}`;
  return (
    <div className="row step-row ground-stepper">
      <Button
        look="primary"
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? 'Pause the replay' : `Replay the ${noun.toLowerCase()}s`}
        disabled={last <= first}
        onClick={() => goTo(isAtEnd ? first : shown, !isPlaying)}
      />
      <Button look="quiet" icon={StepBack} label={`${one} back`} onClick={() => goTo(shown - 1)} />
      <Button look="quiet" icon={StepForward} label={`${one} forward`} onClick={() => goTo(shown + 1)} />
      <Slider
        label={noun}
        value={shown}
        scale={linearScale(first, Math.max(first + 1, last), 1)}
        onChange={(next) => goTo(next)}
      />
    </div>
  );
}
