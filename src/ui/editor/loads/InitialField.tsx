import type { Runnable } from '../../../scenario/examples/shorthand';
import {
  displacementKind,
  initialPath,
  initialValues,
  setFollowsStatically,
  setInitial,
  type InitialKind,
} from '../../../scenario/edits/initial-edits';
import { Check } from '../../controls/Fields';
import { NumberField } from '../../controls/NumberField';
import { editParts } from '../edit-model';

interface Props {
  scenario: Runnable;
  kind: InitialKind;
  dof: string;
  label: string;
}

/** Where the other DOFs follow statically, a blank leaves this one free and a 0 holds it. */
export function InitialField({ scenario, kind, dof, label }: Props) {
  const set = (value?: number) => editParts((draft) => setInitial(draft, kind, dof, value));
  return (
    <NumberField
      label={label}
      value={initialValues(scenario, kind).get(dof) ?? (kind === 'static' ? undefined : 0)}
      at={[...initialPath(kind), dof]}
      placeholder="free"
      onChange={set}
      onClear={set}
    />
  );
}

export function FollowsStatically({ scenario }: { scenario: Runnable }) {
  return (
    <Check
      value={displacementKind(scenario) === 'static'}
      onChange={(isOn) => editParts((draft) => setFollowsStatically(draft, isOn))}
    >
      The other DOFs follow statically
    </Check>
  );
}
