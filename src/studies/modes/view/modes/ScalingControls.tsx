import { namedDofs, usualDof } from '../../../../scenario/dofs';
import { useScenario } from '../../../../state/store';
import { useSettings } from '../../../../state/study';
import { LabelledSelect, LabelledText } from '../../../../ui/controls/Fields';
import { Control } from '../../../../ui/layout/parts';
import { quote } from '../../../../scenario/schema/validation';
import { MODES } from '../../study';

/** Beyond so many, a DOF is typed and not chosen from a list. */
const LISTED_DOFS = 300;

export function ScalingControls({ solvedDofs }: { solvedDofs?: readonly string[] }) {
  const { model } = useScenario();
  const [{ normalise = 'mass' }, set] = useSettings(MODES);
  const dofs = solvedDofs ?? namedDofs(model);
  const scaleAt = (at: string) => set({ normalise: { at } });
  const usual = usualDof(model, dofs) ?? dofs[0];
  const label = 'DOF that is 1';
  return (
    <Control id="scaling" name="Scale each shape to">
      <LabelledSelect
        label="Scale each shape to"
        value={typeof normalise === 'object' ? 'dof' : normalise}
        options={[
          ['mass', 'a generalized mass of 1'],
          ['largest', 'a largest entry of 1'],
          ...(dofs.length > 0 ? [['dof', '1 at a chosen DOF'] as const] : []),
        ]}
        onChange={(next) => (next === 'dof' ? scaleAt(usual) : set({ normalise: next }))}
      />
      {typeof normalise === 'object' &&
        (dofs.length <= LISTED_DOFS ? (
          <LabelledSelect label={label} value={normalise.at} options={dofs} onChange={scaleAt} />
        ) : (
          <LabelledText
            label={label}
            value={normalise.at}
            onCommit={(dof) =>
              dofs.includes(dof.trim()) ? scaleAt(dof.trim()) : `There is no DOF ${quote(dof)}.`
            }
          />
        ))}
    </Control>
  );
}
