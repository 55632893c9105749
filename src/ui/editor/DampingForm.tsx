import * as z from 'zod';
import { clamp } from '../../math/scalars';
import { count, nonNegative } from '../../scenario/schema/fields';
import { LIMITS } from '../../scenario/schema/limits';
import type { Damping } from '../../scenario/schema/schema';
import { editScenario } from '../../state/store';
import { bindTo } from '../bind';
import { LabelledNumber, LabelledSelect } from '../controls/Fields';
import { PercentList } from '../controls/PercentList';
import { PER_CENT } from '../../scenario/parameters/factors';

const KINDS = [
  ['none', 'Dashpots only'],
  ['modal', 'A ratio in each mode'],
  ['modes', 'Rayleigh, by a ratio in two modes'],
  ['coefficients', 'Rayleigh, by coefficients'],
] as const;

type Kind = (typeof KINDS)[number][0];

function kindOf(damping?: Damping): Kind {
  if (!damping) return 'none';
  return damping.kind === 'modal' ? 'modal' : damping.modes ? 'modes' : 'coefficients';
}

function startOf(kind: Kind, ratio: number, dofCount: number): Damping | undefined {
  if (kind === 'modal') return { kind, ratio };
  if (kind === 'modes') return { kind: 'rayleigh', ratio, modes: [1, clamp(dofCount, 1, 2)] };
  return kind === 'coefficients' ? { kind: 'rayleigh', mass: 0.1, stiffness: 0 } : undefined;
}

const setDamping = (damping?: Damping) => editScenario((scenario) => (scenario.damping = damping));

function RayleighFields({ damping }: { damping: Extract<Damping, { kind: 'rayleigh' }> }) {
  const bind = bindTo(damping, (change) => setDamping({ ...damping, ...change }), ['damping']);
  const { modes } = damping;
  return modes ? (
    ['First mode', 'Second mode'].map((label, i) => (
      <LabelledNumber
        key={label}
        label={label}
        rule={count}
        value={modes[i]}
        onChange={(mode) => setDamping({ ...damping, modes: i === 0 ? [mode, modes[1]] : [modes[0], mode] })}
      />
    ))
  ) : (
    <>
      <LabelledNumber label="Factor on M (1/s)" rule={nonNegative} {...bind('mass', 0)} />
      <LabelledNumber label="Factor on K (s)" rule={nonNegative} {...bind('stiffness', 0)} />
    </>
  );
}

export function DampingForm({ damping, dofCount }: { damping?: Damping; dofCount: number }) {
  return (
    <div className="stack">
      <div className="row">
        <LabelledSelect
          label="Kind of damping"
          value={kindOf(damping)}
          options={KINDS}
          onChange={(kind) => setDamping(startOf(kind, damping?.ratio ?? 0.05, dofCount))}
        />
      </div>
      {damping && (
        <div className="row">
          {damping.ratio !== undefined && (
            <LabelledNumber
              label="Damping ratio (%)"
              rule={nonNegative}
              at={['damping', 'ratio']}
              factor={PER_CENT}
              value={damping.ratio}
              onChange={(ratio) => setDamping({ ...damping, ratio })}
            />
          )}
          {damping.kind === 'modal' && (
            <PercentList
              label="But in the first modes (%)"
              placeholder="such as 2, 5"
              ratios={damping.ratios ?? []}
              rule={z.array(nonNegative).max(LIMITS.denseDofs)}
              onChange={(ratios) => setDamping({ ...damping, ratios })}
            />
          )}
          {damping.kind === 'rayleigh' && <RayleighFields damping={damping} />}
        </div>
      )}
    </div>
  );
}
