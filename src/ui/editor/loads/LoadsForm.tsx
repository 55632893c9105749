import type { Fault } from '../../../math/errors';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { namedDofs } from '../../../scenario/dofs';
import { addLoad } from '../../../scenario/edits/load-edits';
import { spanOf } from '../../../scenario/edits/route-finding';
import { nodalLoads } from '../../../scenario/model';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import { editParts } from '../edit-model';
import { useSelection } from '../editor-state';
import { AddButton, FormGroup } from '../FormGroup';
import { AddMemberLoad } from './AddMemberLoad';
import { LoadList } from './LoadList';
import { likelyDof } from './likely-dof';

const firstLevelMember = (model: FrameModel) =>
  Math.max(
    0,
    model.members.findIndex((member) => spanOf(model, member)[1] === 0),
  );

export function LoadsForm({ scenario, fault }: { scenario: Runnable; fault?: Fault }) {
  const { loads, model } = scenario;
  const selected = useSelection().members.at(0);
  const at = likelyDof(scenario, namedDofs(model));
  const scale = nodalLoads(loads).at(-1)?.scale ?? 1;
  return (
    <FormGroup title="Loads">
      <LoadList scenario={scenario} fault={fault} />
      <div className="row wrap">
        <AddButton
          disabled={!at}
          onClick={() =>
            at && editParts((draft) => addLoad(draft, { at, scale, history: { kind: 'constant' } }))
          }
        >
          Add load
        </AddButton>
        {model.kind === 'frame' && model.members.length > 0 && (
          <AddMemberLoad member={selected ?? firstLevelMember(model)}>Load a member</AddMemberLoad>
        )}
      </div>
    </FormGroup>
  );
}
