import { useState } from 'react';
import { namedDofs } from '../../../../scenario/dofs';
import { plural } from '../../../../scenario/numbers';
import { useScenario } from '../../../../state/store';
import { useSettings } from '../../../../state/study';
import { Check, LabelledSegments } from '../../../../ui/controls/Fields';
import { Control } from '../../../../ui/layout/parts';
import type { MatricesResult } from '../../analysis/matrices';
import { MOST_KEPT } from '../../limits';
import { MATRICES } from '../../study';

const LISTED = 36;

/** Chooses the DOFs that condensation keeps. */
export function KeptControls({ result }: { result?: MatricesResult }) {
  const { model } = useScenario();
  const [{ keep = 'mass' }, set] = useSettings(MATRICES);
  const [search, setSearch] = useState('');
  const dofs = result?.dofs ?? namedDofs(model);
  const kept = new Set(Array.isArray(keep) ? keep : result?.condensed?.dofs);
  const named = new Set(namedDofs(model));
  const matches = (dof: string) =>
    search ? dof.toLowerCase().includes(search.toLowerCase()) : named.has(dof) || kept.has(dof);
  const listed = dofs.filter(matches).slice(0, LISTED);
  function toggle(dof: string, isOn: boolean): void {
    const next = dofs.filter((each) => (each === dof ? isOn : kept.has(each)));
    if (next.length > 0 && next.length <= MOST_KEPT) set({ keep: next });
  }
  return (
    <Control id="kept-dofs" name="Kept DOFs">
      <LabelledSegments
        label="Keep the DOFs"
        value={Array.isArray(keep) ? 'ticked' : keep}
        options={[
          ['mass', 'With mass'],
          ...(model.kind === 'frame'
            ? ([
                ['x', 'Along x'],
                ['y', 'Along y'],
              ] as const)
            : []),
        ]}
        onChange={(next) => next !== 'ticked' && set({ keep: next })}
      />
      {(search || listed.length < dofs.length) && (
        <input
          className="input"
          type="search"
          aria-label="Find a DOF"
          placeholder={`Find among ${plural(dofs.length, 'DOF')}`}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <div className="kept-dofs" role="group" aria-label="Kept DOFs">
        {listed.map((dof) => (
          <Check key={dof} value={kept.has(dof)} onChange={(isOn) => toggle(dof, isOn)}>
            <span className="truncate">{dof}</span>
          </Check>
        ))}
      </div>
      <p className="soft">
        Keep from 1 to {MOST_KEPT} DOFs. The others carry no force, and follow the kept ones statically.
      </p>
    </Control>
  );
}
