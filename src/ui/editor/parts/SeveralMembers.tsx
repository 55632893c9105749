import { copyNumber } from '../../../scenario/edits/carried-expressions';
import { updateLoad } from '../../../scenario/edits/load-edits';
import { updateMember } from '../../../scenario/edits/member-edits';
import { lineLoadOn, loadMembers } from '../../../scenario/edits/new-loads';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { partNames } from '../../../scenario/model';
import { nonNegative } from '../../../scenario/schema/fields';
import type { FrameModel, Member } from '../../../scenario/schema/model-schema';
import { unitsOf } from '../../../scenario/units';
import { LabelledNumber, LabelledSelect } from '../../controls/Fields';
import { editFrame, editMember } from '../edit-model';
import { AddButton } from '../FormGroup';
import { editLoad } from '../loads/edit-load';
import { WeightFields } from '../loads/WeightFields';
import { massUnit } from './mass-unit';
import { RIGIDITY_NAMES, rigidityOf } from './part-tables';
import { SelectionCard } from './SelectionCard';

const MIXED = 'mixed';

/** The value that all have, if they agree. */
const shared = <T,>([first, ...others]: T[]) =>
  others.every((other) => other === first) ? first : undefined;

interface Props {
  scenario: Runnable;
  model: FrameModel;
  indices: number[];
}

/** A number is typed into the first member or load, and then copied to the others with its expression. */
export function SeveralMembers({ scenario, model, indices }: Props) {
  const { force, length } = unitsOf(scenario);
  const members = indices.map((i) => model.members[i]);
  const names = partNames(model.members);
  const loadIndices = indices.map((i) => lineLoadOn(scenario, names[i]));
  const loads = loadIndices.flatMap((i) => scenario.loads?.[i] ?? []);
  const isLoaded = loads.length === indices.length;
  const massPerLength = shared(members.map((member) => member.massPerLength ?? 0));
  const size = shared(loads.map(({ scale }) => scale));

  const updateAll = (change: Partial<Member>) =>
    editFrame((_, draft) => indices.forEach((i) => updateMember(draft, i, change)));
  const copyMass = () =>
    editFrame(({ members: all }) =>
      indices.forEach((i) => copyNumber(all[i], 'massPerLength', all[indices[0]])),
    );
  const copySize = () =>
    editFrame((_, draft) => {
      const first = draft.loads?.[loadIndices[0]];
      for (const i of loadIndices) updateLoad(draft, i, (load) => first && copyNumber(load, 'scale', first));
    });

  return (
    <SelectionCard title={`${indices.length} selected members`}>
      <div className="field-grid">
        <LabelledSelect
          label="Section"
          value={shared(members.map(({ section }) => section)) ?? MIXED}
          options={model.sections.map(({ id }) => id)}
          onChange={(section) => updateAll({ section })}
        />
        <LabelledSelect<string>
          label="Rigid"
          value={shared(members.map(({ rigid = 'no' }) => rigid)) ?? MIXED}
          options={RIGIDITY_NAMES}
          onChange={(choice) => updateAll({ rigid: rigidityOf(choice) })}
        />
        <LabelledNumber
          label={`Added mass (${massUnit(unitsOf(scenario), -1)})`}
          rule={nonNegative}
          value={massPerLength}
          placeholder={MIXED}
          at={['model', 'members', indices[0], 'massPerLength']}
          onChange={(value) => editMember(indices[0], { massPerLength: value })}
          onCommitted={copyMass}
        />
        {isLoaded && (
          <LabelledNumber
            label={`Line load (${force}/${length})`}
            value={size}
            placeholder={MIXED}
            at={['loads', loadIndices[0], 'scale']}
            onChange={(scale) => editLoad(loadIndices[0], { scale })}
            onCommitted={copySize}
          />
        )}
      </div>
      {isLoaded ? (
        <WeightFields scenario={scenario} loads={loads} />
      ) : (
        <AddButton onClick={() => editFrame((_, draft) => loadMembers(draft, indices))}>
          Add a line load to each
        </AddButton>
      )}
    </SelectionCard>
  );
}
