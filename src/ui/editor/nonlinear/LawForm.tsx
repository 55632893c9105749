import type { ReactNode } from 'react';
import type { LawParameter, Points } from '../../../engine/materials/law';
import { LAW_KINDS, LAWS, valuesOf, type LawKind, type LawSpec } from '../../../engine/materials/registry';
import { numberRule } from '../../../scenario/schema/law-schema';
import { LabelledNumber, LabelledSelect } from '../../controls/Fields';
import { LawPreview, type LawUnits } from './LawPreview';
import { PointsField } from './PointsField';
import type { Path } from '../../../scenario/parameters/paths';

interface Props {
  law?: LawSpec;
  at: Path;
  /** The spring's stiffness. */
  k: number;
  units: LawUnits;
  /** Whether the law may be taken away. */
  mayBeLinear?: boolean;
  start: (kind: LawKind) => LawSpec;
  onChange: (law?: LawSpec) => void;
  /** Further fields. */
  children?: ReactNode;
}

const KINDS = LAW_KINDS.map((kind) => [kind, LAWS[kind].name] as const);

const POWERS = ['', '', '²', '³'];

function labelOf({ label, unit }: LawParameter, { turns, force, stretch }: LawUnits): string {
  const name = turns ? label.replace('force', 'moment') : label;
  if (!unit) return name;
  const [ofForce, ofStretch] = unit;
  const parts = [ofForce && force, ofStretch && stretch + POWERS[Math.abs(ofStretch)]];
  return `${name} (${parts.filter(Boolean).join(ofStretch < 0 ? '/' : '·')})`;
}

function LawFields({
  law,
  at,
  units,
  onChange,
}: Pick<Props, 'at' | 'units' | 'onChange'> & { law: LawSpec }) {
  const values: Record<string, number | Points> = valuesOf(law);
  return Object.entries(LAWS[law.kind].parameters).map(([key, parameter]) => {
    const [value, { range }] = [values[key], parameter];
    const field = {
      label: labelOf(parameter, units),
      onChange: (next: unknown) => onChange({ ...law, [key]: next }),
    };
    return typeof value === 'object' ? (
      <PointsField key={key} {...field} points={value} />
    ) : (
      range !== 'points' && (
        <LabelledNumber key={key} {...field} value={value} at={[...at, key]} rule={numberRule(range)} />
      )
    );
  });
}

export function LawForm({ law, at, k, units, mayBeLinear = true, start, onChange, children }: Props) {
  return (
    <>
      <div className="field-grid">
        <LabelledSelect<LawKind | 'linear'>
          label="Material"
          value={law?.kind ?? 'linear'}
          options={mayBeLinear ? [['linear', 'Linear'], ...KINDS] : KINDS}
          onChange={(kind) => onChange(kind === 'linear' ? undefined : start(kind))}
        />
        {law && <LawFields {...{ law, at, units, onChange }} />}
        {children}
      </div>
      {law && <LawPreview {...{ k, law, units }} />}
      {law && <p className="soft">{LAWS[law.kind].summary}</p>}
    </>
  );
}
