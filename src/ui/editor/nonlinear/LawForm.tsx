import type { ReactNode } from 'react';
import type * as z from 'zod';
import type { LawSpec } from '../../../engine/structure/laws';
import { nonNegative, positive, real } from '../../../scenario/fields';
import { LAW_NAMES } from '../../../scenario/laws';
import { LAW_RULES } from '../../../scenario/nonlinear-schema';
import { LabelledNumber, LabelledSelect } from '../../controls/Fields';
import { LawPreview, type LawUnits } from './LawPreview';

interface Props {
  law?: LawSpec;
  /** The spring's stiffness. */
  k: number;
  units: LawUnits;
  /** Whether the law may be taken away. */
  mayBeLinear?: boolean;
  start: (kind: LawSpec['kind']) => LawSpec;
  onChange: (law?: LawSpec) => void;
  /** Further fields. */
  children?: ReactNode;
}

const KINDS = Object.entries(LAW_NAMES) as [LawSpec['kind'], string][];

const MEANINGS: Record<LawSpec['kind'], string> = {
  bilinear: 'After yield the slope is hardening × k.',
  cubic: 'The force is k d + k₃ d³. A negative k₃ softens.',
  'bouc-wen': 'A larger n sharpens the yield, and a larger β steepens unloading.',
  gap: 'It pushes back once it has shortened by the gap.',
  friction: 'It sticks with stiffness k until it slips.',
};

type Parameter = [key: string, label: string, value: number, rule: z.ZodType<number>];

function parametersOf(law: LawSpec, { turns, force, stretch }: LawUnits): Parameter[] {
  const strength = `${turns ? 'moment' : 'force'} (${force})`;
  if (law.kind === 'gap') return [['gap', `Gap (${stretch})`, law.gap, nonNegative]];
  if (law.kind === 'cubic') return [['coefficient', `k₃ (${force}/${stretch}³)`, law.coefficient, real]];
  if (law.kind === 'friction') return [['slipForce', `Slip ${strength}`, law.slipForce, positive]];
  const yielding: Parameter[] = [
    ['yieldForce', `Yield ${strength}`, law.yieldForce, positive],
    ['hardening', 'Hardening ratio', law.hardening ?? 0, LAW_RULES.hardening],
  ];
  if (law.kind === 'bilinear') return yielding;
  return [
    ...yielding,
    ['exponent', 'Exponent n', law.exponent ?? 2, LAW_RULES.exponent],
    ['beta', 'Shape β', law.beta ?? 0.5, LAW_RULES.beta],
  ];
}

export function LawForm({ law, k, units, mayBeLinear = true, start, onChange, children }: Props) {
  return (
    <>
      <div className="field-grid">
        <LabelledSelect<LawSpec['kind'] | 'linear'>
          label="Law"
          value={law?.kind ?? 'linear'}
          options={mayBeLinear ? [['linear', 'Linear'], ...KINDS] : KINDS}
          onChange={(kind) => onChange(kind === 'linear' ? undefined : start(kind))}
        />
        {law &&
          parametersOf(law, units).map(([key, label, value, rule]) => (
            <LabelledNumber
              key={key}
              {...{ label, value, rule }}
              onChange={(next) => onChange({ ...law, [key]: next })}
            />
          ))}
        {children}
      </div>
      {law && <LawPreview {...{ k, law, units }} />}
      {law && <p className="soft">{MEANINGS[law.kind]}</p>}
    </>
  );
}
