import { namedDofs } from '../../../scenario/dofs';
import { editScenario, useScenario } from '../../../state/store';
import { LabelledSelect } from '../../../ui/controls/Fields';

/** These studies follow the first DOF that is watched. */
const watchFirst = (dof: string) =>
  editScenario((draft) => (draft.watch = [...new Set([dof, ...(draft.watch ?? [])])]));

export function DofChoice({ dof }: { dof?: string }) {
  const dofs = namedDofs(useScenario().model);
  if (!dof || dofs.length < 2) return null;
  return <LabelledSelect id="dof" label="Displacement of" value={dof} options={dofs} onChange={watchFirst} />;
}
