import { ChevronDown } from 'lucide-react';
import { memo, useState } from 'react';
import { namedDofs } from '../../scenario/dofs';
import { editScenario, useScenario, useStore } from '../../state/store';
import { Button } from './Button';
import { Check } from './Fields';
import { Flyout } from './Popups';

const LISTED = 45;

function Choices({ watched, dofs }: { watched: string[]; dofs: readonly string[] }) {
  const { model } = useScenario();
  const [search, setSearch] = useState('');
  const named = namedDofs(model);
  const matches = search ? dofs.filter((dof) => dof.toLowerCase().includes(search.toLowerCase())) : named;
  const listed = [...new Set([...matches.slice(0, LISTED), ...watched.slice(0, LISTED)])];
  const toggle = (dof: string, isOn: boolean) => {
    const next = isOn ? [...watched, dof] : watched.filter((other) => other !== dof);
    if (next.length > 0) editScenario((draft) => (draft.watch = next));
  };
  return (
    <>
      <p className="soft">Each DOF that is ticked gets a chart.</p>
      {dofs.length > Math.min(named.length, LISTED) && (
        <input
          className="input"
          type="search"
          aria-label="Find a DOF"
          placeholder={`Find among ${dofs.length} DOFs`}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <div className="check-grid">
        {listed.map((dof) => (
          <Check key={dof} value={watched.includes(dof)} onChange={(isOn) => toggle(dof, isOn)}>
            {dof}
          </Check>
        ))}
      </div>
    </>
  );
}

/** `shown` is what the last result watched; it stands in while the scenario names nothing. */
export const WatchPicker = memo(function WatchPicker({
  shown,
  dofs,
}: {
  shown: string[];
  dofs: readonly string[];
}) {
  const watch = useStore(({ scenario }) => scenario.watch);
  const watched = watch?.length ? watch : shown;
  const names = watched.length > 2 ? `${watched.length} DOFs` : watched.join(', ');
  return (
    <Flyout
      label="DOFs to watch"
      trigger={
        <Button title="Choose the DOFs to watch">
          <span className="soft">Watch</span> <span className="truncate">{names.slice(0, 24)}</span>
          <ChevronDown aria-hidden />
        </Button>
      }
    >
      <Choices watched={watched} dofs={dofs} />
    </Flyout>
  );
});
