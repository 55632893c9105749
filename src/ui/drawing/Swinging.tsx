import { useMemo } from 'react';
import type { FrameMesh } from '../../engine/structure/frame';
import type { Model } from '../../scenario/schema/model-schema';
import { useSwingPhase } from '../../state/playback';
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
  /** Each loaded DOF's amplitude, from −1 to 1. */
  loads?: Map<string, number>;
  watched?: readonly string[];
}

/** A structure in harmonic motion, at a pace that the eye can follow. */
export function Swinging({ label, model, mesh, dofs, re, im, loads, watched = [] }: Props) {
  const phase = useSwingPhase();
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
  const peaks = useMemo(() => re.map((value, i) => Math.hypot(value, im?.[i] ?? 0)), [re, im]);
  const pose = re.map((value, i) => value * cos - (im?.[i] ?? 0) * sin);
  const forces = new Map([...(loads ?? [])].map(([dof, size]) => [dof, size * cos]));
  return (
    <Stage label={label} shrinks={!!mesh}>
      {(size) => (
        <ModelDrawing
          model={model}
          mesh={mesh}
          scene={{ size, dofs, peaks, pose, loads: forces, looks: watchedLooks(model, watched) }}
        />
      )}
    </Stage>
  );
}
