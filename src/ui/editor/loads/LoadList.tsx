import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState } from 'react';
import type { Fault } from '../../../math/errors';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { removeLoad } from '../../../scenario/edits/load-edits';
import { Button } from '../../controls/Button';
import { editParts } from '../edit-model';
import { RemoveButton } from '../FormGroup';
import { describeLoad } from './load-words';
import { LoadFields } from './LoadFields';

/** Of more loads, one is open at a time. */
const ALL_OPEN = 2;

interface Props {
  scenario: Runnable;
  /** Lists only the loads on the member of this name. */
  member?: string;
  fault?: Fault;
}

export function LoadList({ scenario, member, fault }: Props) {
  const listed = [...(scenario.loads ?? []).entries()].filter(
    ([, load]) =>
      member === undefined ||
      ('on' in load ? load.on === member : 'along' in load && load.along.includes(member)),
  );
  // The choice lapses when a load is added or removed, and the newest is then open.
  const [chosen, setChosen] = useState<{ among: number; open: number[] }>();
  const indices = listed.map(([index]) => index);
  const isFew = listed.length <= ALL_OPEN;
  const open = chosen?.among === listed.length ? chosen.open : isFew ? indices : indices.slice(-1);

  function toggle(index: number): void {
    const others = isFew ? open.filter((other) => other !== index) : [];
    setChosen({ among: listed.length, open: open.includes(index) ? others : [...others, index] });
  }

  return listed.map(([index, load]) => (
    <div
      key={index}
      className={`form-item load stack ${fault?.field?.startsWith(`loads[${index}]`) ? 'faulty' : ''}`}
      role="group"
      aria-label={`Load ${index + 1}`}
    >
      <div className="row">
        <Button
          look="quiet"
          className="load-heading"
          icon={open.includes(index) ? ChevronDown : ChevronRight}
          aria-expanded={open.includes(index)}
          onClick={() => toggle(index)}
        >
          <span className="truncate">{describeLoad(scenario, load)}</span>
        </Button>
        <RemoveButton
          label={`Remove load ${index + 1}`}
          onClick={() => editParts((draft) => removeLoad(draft, index))}
        />
      </div>
      {open.includes(index) && <LoadFields {...{ scenario, load, index }} isBrief={member !== undefined} />}
    </div>
  ));
}
