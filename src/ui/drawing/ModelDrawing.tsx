import { useMemo } from 'react';
import type { FrameMesh } from '../../engine/structure/frame';
import type { Model } from '../../scenario/schema/model-schema';
import { BuildingDrawing } from './network/BuildingDrawing';
import { equivalentNetwork } from './network/equivalent-network';
import { NetworkDrawing } from './network/NetworkDrawing';
import type { Scene } from './scene';
import { floorsOf } from './network/towers';
import { onDemand } from '../layout/on-demand';

const FrameDrawing = onDemand(() => import('./frame/FrameDrawing'));

/** More DOFs than this cannot be told apart, or drawn at the screen's rate. */
const DRAWN_MASSES = 300;
const DRAWN_FRAME_DOFS = 6000;

export function ModelDrawing({ model, mesh, scene }: { model: Model; mesh?: FrameMesh; scene: Scene }) {
  const isTooLarge = scene.dofs.length > (model.kind === 'frame' ? DRAWN_FRAME_DOFS : DRAWN_MASSES);
  const drawn = useMemo(
    () => (model.kind === 'matrices' && !isTooLarge ? equivalentNetwork(model) : model),
    [model, isTooLarge],
  );
  const floors = useMemo(
    () => drawn.kind === 'springs' && drawn.drawAs === 'building' && !isTooLarge && floorsOf(drawn),
    [drawn, isTooLarge],
  );
  if (isTooLarge || drawn.kind === 'matrices')
    return (
      <text x="50%" y="50%">
        This model is too large to animate.
      </text>
    );
  if (drawn.kind === 'frame') return mesh && <FrameDrawing model={drawn} mesh={mesh} scene={scene} />;
  return floors ? (
    <BuildingDrawing model={drawn} floors={floors} scene={scene} />
  ) : (
    <NetworkDrawing model={drawn} scene={scene} />
  );
}
