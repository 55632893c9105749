import type { Block } from '../../../engine/soil/sample-block';
import { MESH_RULES } from '../study';
import { Setting } from '../../../ui/controls/sliders/Setting';
import { linearScale, logScale } from '../../../ui/controls/sliders/slider-scale';
import { bindTo } from '../../../ui/bind';

const SIDES = linearScale(1, 128, 1);

const SETTINGS = [
  { name: 'columns', label: 'Elements across', symbol: '↔', scale: SIDES },
  { name: 'rows', label: 'Elements up', symbol: '↕', scale: SIDES },
  { name: 'poisson', label: 'Poisson’s ratio', symbol: 'ν', scale: linearScale(0, 0.499) },
  {
    name: 'courant',
    label: 'Time step, as the Courant number cΔt/h',
    symbol: 'C',
    scale: logScale(0.1, 1e4),
  },
] as const;

export function MeshControls({ mesh, onChange }: { mesh: Block; onChange: (mesh: Block) => void }) {
  const field = bindTo(mesh, (change) => onChange({ ...mesh, ...change }));
  return SETTINGS.map(({ name, ...setting }) => (
    <Setting key={name} id={name} {...setting} {...field(name)} rule={MESH_RULES[name]} />
  ));
}
