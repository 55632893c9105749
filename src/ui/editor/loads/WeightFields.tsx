import type { Runnable } from '../../../scenario/examples/shorthand';
import { hasMassOfWeights, isWeight, setMassOfWeights } from '../../../scenario/edits/load-edits';
import { partNames } from '../../../scenario/model';
import { formatNumber } from '../../../scenario/numbers';
import type { LoadSpec } from '../../../scenario/schema/load-schema';
import { unitsOf } from '../../../scenario/units';
import { Check } from '../../controls/Fields';
import { editParts } from '../edit-model';
import { massUnit } from '../parts/mass-unit';

/** Offers to make line loads the mass of their members too. */
export function WeightFields({ scenario, loads }: { scenario: Runnable; loads: LoadSpec[] }) {
  const { model } = scenario;
  const names = loads.flatMap((load) => (load.kind === 'distributed' ? load.on : []));
  if (model.kind !== 'frame' || names.length === 0) return null;
  if (loads.every((load) => isWeight({ ...load, scale: -load.scale })))
    return <p className="soft">A positive size acts upwards. A weight is negative.</p>;
  if (!loads.every(isWeight)) return null;

  const isOn = names.every((name) => hasMassOfWeights(scenario, name));
  const added = model.members[partNames(model.members).indexOf(names[0])]?.massPerLength;
  const amount = `${formatNumber(added ?? 0, 4)} ${massUnit(unitsOf(scenario), -1)}`;
  return (
    <Check
      value={isOn}
      onChange={(next) => editParts((draft) => names.forEach((name) => setMassOfWeights(draft, name, next)))}
    >
      <span>
        Add its mass, w/g
        <span className="soft">
          {isOn ? `: ${amount}` : added ? `, in place of ${amount}` : '. A load alone has no inertia.'}
        </span>
      </span>
    </Check>
  );
}
