import { useState } from 'react';
import { convertUnits } from '../../scenario/conversion/convert-units';
import { usualSection } from '../../scenario/edits/cross-sections';
import type { Runnable } from '../../scenario/examples/shorthand';
import { formatNumber } from '../../scenario/numbers';
import { scaleOf, UNIT_SYSTEMS, unitsOf, type UnitSystemId } from '../../scenario/units';
import { changeParameters } from '../../state/parameters';
import { editScenario } from '../../state/store';
import { Button } from '../controls/Button';
import { problemOfEdit } from '../controls/commit-number';
import { LabelledSelect } from '../controls/Fields';
import { Dialog } from '../controls/Popups';
import { readCaption } from '../../scenario/conversion/captions';

const SYSTEMS = Object.keys(UNIT_SYSTEMS) as UnitSystemId[];
const UNNAMED = 'Unnamed';

function nameOf(id: UnitSystemId): string {
  const { force, length, mass } = UNIT_SYSTEMS[id];
  return `${force}, ${length}, ${mass}`;
}

export const UNIT_OPTIONS = SYSTEMS.map((id) => [id, nameOf(id)] as const);

const isBlankFrame = ({ model }: Runnable) => model.kind === 'frame' && model.nodes.length === 0;

/** A frame that has not been drawn yet gets its section anew. */
function relabel(units: UnitSystemId): void {
  editScenario((draft) => {
    for (const parameter of draft.parameters ?? [])
      parameter.unit &&=
        readCaption(parameter.unit, unitsOf(draft), UNIT_SYSTEMS[units])?.converted ?? parameter.unit;
    Object.assign(draft, { units, gravity: undefined });
    if (draft.model.kind === 'frame' && isBlankFrame(draft))
      draft.model.sections = [usualSection('concrete', UNIT_SYSTEMS[units])];
  });
}

function Offer({
  scenario,
  units,
  onClose,
}: {
  scenario: Runnable;
  units: UnitSystemId;
  onClose: () => void;
}) {
  const [problem, setProblem] = useState<string>();
  const [from, to] = [{ ...scaleOf(scenario), ...unitsOf(scenario) }, UNIT_SYSTEMS[units]];
  const [before, after, factor] =
    from.force === to.force
      ? [from.length, to.length, from.metres / to.metres]
      : [from.force, to.force, from.newtons / to.newtons];

  function convert(): void {
    const refusal = problemOfEdit(() => changeParameters((now) => convertUnits(now, units)));
    if (refusal) setProblem(refusal);
    else onClose();
  }

  function keep(): void {
    relabel(units);
    onClose();
  }

  return (
    <Dialog title={`Change the units to ${nameOf(units)}`} width={460} onClose={onClose}>
      <p>
        <strong>Convert</strong> leaves the model as it is: 10 {before} becomes {formatNumber(10 * factor, 4)}{' '}
        {after}.
      </p>
      <p>
        <strong>Keep</strong> changes only the labels and g: 10 {before} becomes 10 {after}.
      </p>
      {problem && (
        <p className="problem" role="alert">
          Nothing was converted. {problem}
        </p>
      )}
      <div className="row wrap">
        <Button look="primary" className="grow" onClick={convert}>
          Convert the numbers
        </Button>
        <Button className="grow" onClick={keep}>
          Keep the numbers
        </Button>
      </div>
    </Dialog>
  );
}

/** Numbers in unnamed units cannot be converted, and a blank sheet has none of the user's. */
export function UnitsField({ scenario }: { scenario: Runnable }) {
  const [offered, setOffered] = useState<UnitSystemId>();
  const system = SYSTEMS.find((id) => UNIT_SYSTEMS[id] === unitsOf(scenario));
  return (
    <>
      <LabelledSelect<UnitSystemId | typeof UNNAMED>
        label="Units"
        value={system ?? UNNAMED}
        options={UNIT_OPTIONS}
        onChange={(id) => id !== UNNAMED && (system && !isBlankFrame(scenario) ? setOffered : relabel)(id)}
      />
      <p className="soft">The units label every field and axis, and set g. Time is always in seconds.</p>
      {offered && <Offer scenario={scenario} units={offered} onClose={() => setOffered(undefined)} />}
    </>
  );
}
