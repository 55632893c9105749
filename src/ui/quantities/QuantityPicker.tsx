import { ChevronDown, Plus, X } from 'lucide-react';
import { memo, useState } from 'react';
import { quantityText } from '../../scenario/quantity-choices';
import { editScenario, useStore } from '../../state/store';
import { Button } from '../controls/Button';
import { Flyout } from '../controls/Popups';
import './quantities.css';
import { QuantityFields } from './QuantityFields';

const setQuantities = (names: string[]) =>
  editScenario((draft) => (draft.quantities = names.length > 0 ? names : undefined));

interface Props {
  onAdd?: (name: string) => void;
}

function Choices({ onAdd }: Props) {
  const chosen = useStore(({ scenario }) => scenario.quantities) ?? [];
  const [name, setName] = useState('baseShear');
  function add(): void {
    setQuantities([name, ...chosen.filter((other) => other !== name)]);
    onAdd?.(name);
  }
  return (
    <div className="stack quantity-picker">
      <QuantityFields value={name} onChange={setName} />
      <Button look="primary" className="start" icon={Plus} onClick={add}>
        Add
      </Button>
      {chosen.map((each, i) => (
        <div key={i} className="row">
          <span className="grow truncate">{quantityText(each)}</span>
          <Button
            look="quiet"
            icon={X}
            label={`Remove ${each}`}
            onClick={() => setQuantities(chosen.toSpliced(i, 1))}
          />
        </div>
      ))}
    </div>
  );
}

/** Edits the scenario's quantities, which every study reports. */
export const QuantityPicker = memo(function QuantityPicker(props: Props) {
  const trigger = (
    <Button title="Choose forces, drifts and other quantities">
      Quantities <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Flyout label="Quantities" trigger={trigger}>
      <Choices {...props} />
    </Flyout>
  );
});
