import { useMemo } from 'react';
import * as z from 'zod';
import { parseNumber } from '../../scenario/numbers';
import { ownersOf } from '../../scenario/quantity-choices';
import { useStore } from '../../state/store';
import { LabelledNumber, LabelledSelect } from '../controls/Fields';

const FRACTION = z.number().min(0).max(1);

/** Chooses one quantity: what it belongs to, which it is, and for a member where. */
export function QuantityFields({ value, onChange }: { value: string; onChange: (name: string) => void }) {
  const model = useStore(({ scenario }) => scenario.model);
  const owners = useMemo(() => ownersOf(model), [model]);
  const [, stem = value, typed] = (/^(.*@)([^@]*)$/s.exec(value) ?? []) as (string | undefined)[];
  const place = parseNumber(typed ?? '0') ?? 0;
  const owner = owners.find(({ choices }) => choices.some(([name]) => name === stem));
  const choose = (name: string) => onChange(name.endsWith('@') ? name + place : name);
  return (
    <>
      <LabelledSelect
        label="Of"
        value={owner?.text ?? value}
        options={owners.map(({ text }) => text)}
        onChange={(text) => choose(owners.find((each) => each.text === text)?.choices[0][0] ?? value)}
      />
      <div className="row">
        <LabelledSelect label="Quantity" value={stem} options={owner?.choices ?? []} onChange={choose} />
        {typed !== undefined && (
          <LabelledNumber
            label="At (0 to 1)"
            rule={FRACTION}
            value={place}
            onChange={(next) => onChange(stem + next)}
          />
        )}
      </div>
    </>
  );
}
