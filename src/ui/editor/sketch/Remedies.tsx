import type { Fault } from '../../../math/errors';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { hasDamping } from '../../../scenario/edits/damping';
import { pointsOf } from '../../../scenario/model';
import { editScenario } from '../../../state/store';
import { Button } from '../../controls/Button';
import { useEditor } from '../editor-state';

/** With none left, the analysis chooses among the DOFs that remain. */
function unwatch(index: number): void {
  editScenario((draft) => {
    draft.watch?.splice(index, 1);
    if (draft.watch?.length === 0) delete draft.watch;
  });
}

/** What the model lacks, where one press mends it. */
export function Remedies({ scenario, fault }: { scenario: Runnable; fault?: Fault }) {
  const held = /^watch\[(\d+)\]/.exec(fault?.field ?? '')?.[1];
  if (held !== undefined)
    return (
      <Button look="primary" onClick={() => unwatch(Number(held))}>
        Watch a DOF that moves
      </Button>
    );
  if (pointsOf(scenario.model).length === 0 || hasDamping(scenario)) return null;
  return (
    <Button
      className="undamped"
      title="Open the Damping tab"
      onClick={() => useEditor.setState({ tab: 'damping' })}
    >
      No damping
    </Button>
  );
}
