import { useMemo } from 'react';
import { splitDof } from '../../../../scenario/dofs';
import type { Model } from '../../../../scenario/schema/model-schema';
import { Panel } from '../../../../ui/charts/ChartCard';
import { ModelDrawing } from '../../../../ui/drawing/ModelDrawing';
import { floorsOf } from '../../../../ui/drawing/network/towers';
import type { Looks } from '../../../../ui/drawing/scene';
import { Stage } from '../../../../ui/drawing/Stage';
import type { MatricesResult } from '../../analysis/matrices';
import { DRAWN_FRAME_DOFS } from '../../limits';
import { Shrinking } from '../Shrinking';
import { FrameMarks, MOST_ARROWS, MOST_DOTS } from './FrameMarks';

/** A mass or a node stands out for its own element. A building has no springs, so a floor stands in for its storey. */
function looksOf(model: Model, { element, detail }: MatricesResult): Looks {
  const part = detail?.part;
  const members = model.kind === 'frame' ? model.members.length : 0;
  const points = new Map<string, string>();
  if (element && part === undefined) points.set(splitDof(model, element.global.dofs[0]).owner, 'picked');
  if (model.kind === 'springs' && model.drawAs === 'building' && model.masses.length <= MOST_DOTS)
    floorsOf(model)?.forEach(
      ({ storey }, i) => storey === part && points.set(model.masses[i].id, 'picked-storey'),
    );
  return {
    point: (id) => points.get(id) ?? '',
    member: (i) => (i === part && !detail?.ends ? 'picked' : ''),
    link: (i) => (members + i === part ? 'picked' : ''),
  };
}

/** The structure at rest, with arrows on the kept DOFs, or with the picked element. */
export function StructurePanel({ model, result }: { model: Model; result: MatricesResult }) {
  const { dofs, condensed, element, detail } = result;
  const mesh = dofs.length <= DRAWN_FRAME_DOFS ? detail?.mesh : undefined;
  const rest = useMemo(() => new Float64Array(dofs.length), [dofs]);
  const marked = condensed && condensed.dofs.length <= MOST_ARROWS ? condensed.dofs : [];
  const loads = new Map(mesh ? [] : marked.map((dof) => [dof, 1]));
  return (
    <Panel id="structure" title={marked.length > 0 ? 'Kept DOFs' : 'Structure'}>
      <Shrinking isFrame={!!mesh}>
        <Stage
          label={element ? `The structure, with ${element.name} marked` : 'The structure'}
          shrinks={!!mesh}
        >
          {(size) => (
            <g className="dof-arrows">
              <ModelDrawing
                {...{ model, mesh }}
                scene={{ size, dofs, peaks: rest, pose: rest, loads, looks: looksOf(model, result) }}
              />
              {model.kind === 'frame' && mesh && <FrameMarks {...{ model, mesh, result, size }} />}
            </g>
          )}
        </Stage>
      </Shrinking>
    </Panel>
  );
}
