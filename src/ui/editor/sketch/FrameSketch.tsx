import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, useRef } from 'react';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import { formatNumber } from '../../../scenario/numbers';
import { positive } from '../../../scenario/schema/fields';
import { scaleOf, unitsOf } from '../../../scenario/units';
import { Button } from '../../controls/Button';
import { NumberField } from '../../controls/NumberField';
import { landmarks } from '../../drawing/frame/contact-geometry';
import { ContactFigure } from '../../drawing/frame/ContactFigure';
import { FrameFigure } from '../../drawing/frame/FrameFigure';
import { polyline } from '../../drawing/glyphs';
import { sketchedExcitation } from '../../drawing/loads/excitation';
import { GroundMotion } from '../../drawing/loads/GroundMotion';
import { useEditor } from '../editor-state';
import { frameOnScreen } from './frame-spots';
import { Grid } from './Grid';
import { sheetAttributes, type SketchProps } from './looks';
import { pointIn } from './pointer';
import { useCamera } from './use-camera';
import { useFrameGestures } from './use-frame-gestures';

const SNAP = positive.min(1e-6).max(1e6);

export function FrameSketch({ scenario, model, size, tool, looks }: SketchProps & { model: FrameModel }) {
  const places = useMemo(() => landmarks(model), [model]);
  const { camera, move, fit, zoom } = useCamera(places, size, scaleOf(scenario).metres);
  const snap = useEditor((state) => state.snap);
  const screen = useMemo(() => frameOnScreen(model, camera, size, snap), [model, camera, size, snap]);
  const { cursor, lineStart, box, handlers } = useFrameGestures(model, screen, tool, move);
  const { nodes, members } = screen;
  const excitation = useMemo(() => sketchedExcitation(scenario), [scenario]);
  const { length } = unitsOf(scenario);

  // React's own wheel listener is passive, and could not keep the page from scrolling.
  const ref = useRef<SVGSVGElement>(null);
  const onWheel = useEffectEvent((event: WheelEvent) => {
    event.preventDefault();
    const at = ref.current && pointIn(ref.current, event);
    if (at) move(at, at, Math.exp(-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY) / 300, 0.25)));
  });
  useEffect(() => {
    const done = new AbortController();
    ref.current?.addEventListener('wheel', onWheel, { passive: false, signal: done.signal });
    return () => done.abort();
  }, []);

  const [x, y] = cursor ? screen.pixelOf(cursor) : [];
  const reading = cursor && [
    `x = ${formatNumber(cursor.x, 6)}, y = ${formatNumber(cursor.y, 6)} ${length}`,
    lineStart &&
      `length ${formatNumber(Math.hypot(cursor.x - lineStart.x, cursor.y - lineStart.y), 4)} ${length}`,
  ];
  return (
    <>
      <svg
        ref={ref}
        {...sheetAttributes(tool)}
        onContextMenu={(event) => event.preventDefault()}
        {...handlers}
      >
        <Grid camera={camera} size={size} />
        <ContactFigure {...{ model, camera, size, nodes, members }} />
        <FrameFigure {...{ model, nodes, members, looks, excitation }} rest={nodes} />
        <GroundMotion ground={excitation.ground} size={{ ...size, height: size.height - 14 }} />
        {lineStart && cursor && (
          <path className="draft" d={polyline([lineStart, cursor].map(screen.pixelOf))} />
        )}
        {box && (
          <path className="draft box" d={`M${box[0].join(' ')}H${box[1][0]}V${box[1][1]}H${box[0][0]}Z`} />
        )}
        {cursor && <circle className="cursor" cx={x} cy={y} r="6" />}
      </svg>
      <div className="reading row soft">
        <p aria-live="polite">{reading?.filter(Boolean).join('; ')}</p>
        <label className="row snap">
          Snap
          <NumberField
            label={`Snap (${length})`}
            rule={SNAP}
            value={snap}
            placeholder={formatNumber(screen.snap)}
            onChange={(step) => useEditor.setState({ snap: step })}
            onClear={() => useEditor.setState({ snap: undefined })}
          />
          {length}
        </label>
      </div>
      <div className="view-tools stack">
        <Button icon={ZoomIn} label="Zoom in" onClick={() => zoom(1.4)} />
        <Button icon={ZoomOut} label="Zoom out" onClick={() => zoom(1 / 1.4)} />
        <Button icon={Maximize} label="Fit the view" onClick={fit} />
      </div>
    </>
  );
}
