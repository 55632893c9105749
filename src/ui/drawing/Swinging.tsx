import { useMemo } from 'react';
import type { FrameMesh } from '../../engine/structure/frame';
import type { Model } from '../../scenario/schema/model-schema';
import { useSwingPhase } from '../../state/playback';
import { steadyExcitation, type Excited } from './loads/excitation';
import { ModelDrawing } from './ModelDrawing';
import { watchedLooks } from './scene';
import { Stage } from './Stage';

interface Props {
  label: string;
  model: Model;
  mesh?: FrameMesh;
  dofs: readonly string[];
  /** The motion is re · cos ωt − im · sin ωt. */
  re: Float64Array;
  im?: Float64Array;
  /** What drives it, as cos ωt. */
  driven?: Pick<Excited, 'loads' | 'ground'>;
  watched?: readonly string[];
}

/** A structure in harmonic motion, at a pace that the eye can follow. */
export function Swinging({ label, model, mesh, dofs, re, im, driven, watched = [] }: Props) {
  const phase = useSwingPhase();
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
  const peaks = useMemo(() => re.map((value, i) => Math.hypot(value, im?.[i] ?? 0)), [re, im]);
  const pose = re.map((value, i) => value * cos - (im?.[i] ?? 0) * sin);
  const { loads, ground } = driven ?? {};
  const excitationAt = useMemo(() => steadyExcitation({ model, loads, ground }), [model, loads, ground]);
  return (
    <Stage label={label} shrinks={!!mesh}>
      {(size) => (
        <ModelDrawing
          model={model}
          mesh={mesh}
          scene={{ size, dofs, peaks, pose, ...excitationAt(cos), looks: watchedLooks(model, watched) }}
        />
      )}
    </Stage>
  );
}
