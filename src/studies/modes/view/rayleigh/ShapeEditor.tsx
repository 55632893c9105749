import { useMemo } from 'react';
import type { Model } from '../../../../scenario/schema/model-schema';
import { useScale } from '../../../../state/display';
import { Panel } from '../../../../ui/charts/ChartCard';
import { Legend } from '../../../../ui/charts/Legend';
import { Stage } from '../../../../ui/drawing/Stage';
import { useHeld } from '../../../../ui/use-held';
import { useSize } from '../../../../ui/use-size';
import type { RayleighResult } from '../../analysis/rayleigh';
import { DRAWN_FRAME_DOFS } from '../../limits';
import { ShapeHandle } from './ShapeHandle';
import { shapeLayout } from './shape-layout';

interface Props {
  model: Model;
  detail: NonNullable<RayleighResult['detail']>;
  steps: number;
  onChange: (dof: string, value: number) => void;
}

/** The assumed shape with its handles, the last iterate and the true mode. */
export function ShapeEditor({ model, detail, steps, onChange }: Props) {
  const { dofs, mesh, handles, assumed, iterated, exact } = detail;
  const [ref, size] = useSize(useScale());
  const amplitude = useHeld(detail.amplitude);
  const isDrawn = size.width > 0 && (!mesh || dofs.length <= DRAWN_FRAME_DOFS);
  const layout = isDrawn ? shapeLayout(model, detail, size, amplitude) : undefined;
  const legend = useMemo(
    () => [
      { name: 'Assumed', color: 'method-1' },
      ...(steps > 0 ? [{ name: `Iterate ${steps}`, color: 'method-2' }] : []),
      { name: 'Mode 1', color: 'exact', dash: [4, 4], width: 1.5 },
    ],
    [steps],
  );
  return (
    <Panel className="tall" id="assumed-shape" title="Shape" hint={layout && 'Drag its points'}>
      <Legend entries={legend} />
      <div className="shape-editor" ref={ref}>
        <Stage label="The assumed shape, its last iterate and the first mode">
          {() =>
            layout ? (
              <>
                <path className="rest" d={layout.path(new Float64Array(dofs.length))} />
                <path className="ground" d={layout.ground} />
                {layout.labels.map(({ at: [x, y], text, className }) => (
                  <text key={text} {...{ x, y, className }}>
                    {text}
                  </text>
                ))}
                <path className="member" d={layout.path(assumed)} />
                {steps > 0 && <path className="iterate" d={layout.path(iterated)} />}
                <path className="ghost" d={layout.path(exact)} />
              </>
            ) : (
              <text x="50%" y="50%">
                This model is too large to draw.
              </text>
            )
          }
        </Stage>
        {layout &&
          handles
            .filter(({ place }) => place ?? !mesh)
            .map((handle) => (
              <ShapeHandle
                key={handle.dof}
                dof={dofs[handle.dof]}
                value={assumed[handle.dof]}
                amplitude={amplitude}
                {...layout.place(handle, assumed)}
                onChange={(value) => onChange(dofs[handle.dof], value)}
              />
            ))}
      </div>
    </Panel>
  );
}
