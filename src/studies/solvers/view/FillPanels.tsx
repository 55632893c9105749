import { useCallback } from 'react';
import type { OrderingName } from '../analysis/equations';
import { Panel } from '../../../ui/charts/ChartCard';
import type { Palette } from '../../../ui/charts/palette';
import { ColorScale } from '../../../ui/drawing/mesh/ColorScale';
import { rampOf } from '../../../ui/drawing/mesh/ramp';
import { Key } from './Key';
import type { PanelsProps } from './panel-props';
import { PATTERN_KEY, PatternStage } from './PatternStage';
import { SketchStage } from './SketchStage';
import { formatCount } from './solver-style';

const ORDERINGS = [
  ['natural', 'natural-order', 'Natural order'],
  ['rcm', 'reverse-cuthill-mckee', 'Reverse Cuthill–McKee'],
  ['dissection', 'nested-dissection', 'Nested dissection'],
] as const;

const COUNTS = [
  ['entries', 'Entries of L'],
  ['profile', 'Profile'],
  ['operations', 'Multiply–adds'],
] as const;

function OrderingPanel({
  name,
  id,
  title,
  result,
  detail,
}: PanelsProps & { name: OrderingName; id: string; title: string }) {
  const { sketch, patterns } = detail;
  const { position } = patterns[name];
  const inks = useCallback(
    (palette: Palette) => {
      const ramp = rampOf(palette);
      const last = new Int32Array(sketch.points.length / 2);
      sketch.nodeOf.forEach((node, row) => (last[node] = Math.max(last[node], position[row])));
      return (node: number) => ({ color: ramp(last[node] / (position.length - 1)) });
    },
    [sketch, position],
  );
  return (
    <Panel {...{ id, title }} className="pattern-card ordering">
      <PatternStage label={`${title}: the entries of the matrix and its factor`} pattern={patterns[name]} />
      <dl className="counts">
        {COUNTS.map(([key, label]) => {
          const count = result.orderings[name][key];
          const most = Math.max(1, ...Object.values(result.orderings).map((fill) => fill[key]));
          return (
            <div key={key} style={{ backgroundSize: `${(100 * count) / most}% 3px` }}>
              <dt className="soft">{label}</dt>
              <dd>{formatCount(count)}</dd>
            </div>
          );
        })}
      </dl>
      <SketchStage label={`${title}: when each node is eliminated`} {...{ sketch, inks }} />
    </Panel>
  );
}

export function FillPanels(props: PanelsProps) {
  return (
    <>
      <div className="panels">
        {ORDERINGS.map(([name, id, title]) => (
          <OrderingPanel key={name} {...props} {...{ name, id, title }} />
        ))}
      </div>
      <div className="card keys row wrap">
        <Key entries={PATTERN_KEY.toReversed()} />
        <ColorScale name="Nodes eliminated" low="first" high="last" />
      </div>
    </>
  );
}
