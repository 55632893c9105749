import { nodesAlong, routesFrom, straightRoute } from '../../../scenario/edits/route-finding';
import { partNames } from '../../../scenario/model';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import { LIMITS } from '../../../scenario/schema/limits';
import { LabelledSelect } from '../../controls/Fields';

interface Props {
  model: FrameModel;
  along: string[];
  onChange: (along: string[]) => void;
}

/** The route of a moving load, by its two ends. */
export function RouteFields({ model, along, onChange }: Props) {
  const names = partNames(model.members);
  const nodes = nodesAlong(model, along);
  const [start = '', end = ''] = [nodes.at(0), nodes.at(-1)];
  const routes = routesFrom(model, start);
  const choose = (route: number[] = []) => onChange(route.slice(0, LIMITS.loads).map((i) => names[i]));

  function enterAt(node: string): void {
    const first = model.members.findIndex(({ from }) => from === node);
    const line = straightRoute(model, first);
    choose(routesFrom(model, node).get(end) ?? line.slice(line.indexOf(first)));
  }

  return (
    <>
      <LabelledSelect
        label="Enters at"
        value={start}
        options={[...new Set(model.members.map(({ from }) => from))]}
        onChange={enterAt}
      />
      <LabelledSelect
        label={
          nodes.length > 2
            ? `Leaves at, by ${nodes.length > 4 ? `${nodes[1]}, …` : nodes.slice(1, -1).join(', ')}`
            : 'Leaves at'
        }
        value={end}
        options={[...routes.keys()]}
        onChange={(node) => choose(routes.get(node))}
      />
    </>
  );
}
