import { touches } from '../../../scenario/edits/contact-edits';
import { nonNegative } from '../../../scenario/schema/fields';
import { LIMITS } from '../../../scenario/schema/limits';
import { contactsOf } from '../../../scenario/model';
import type { FrameModel, FrameNode } from '../../../scenario/schema/model-schema';
import { contactSchema, type Contact } from '../../../scenario/schema/nonlinear-schema';
import { unitsOf } from '../../../scenario/units';
import { bindTo } from '../../bind';
import { LabelledNumber, LabelledSelect } from '../../controls/Fields';
import { OptionalNumber } from '../../OptionalNumber';
import { editFrame } from '../edit-model';
import { AddButton, RemoveButton } from '../FormGroup';
import { startingLine, startingNode, type Solved } from './starts';

interface Props {
  solved: Solved;
  model: FrameModel;
}

const KINDS = [
  ['general', 'General: slides'],
  ['rough', 'Rough: sticks'],
  ['welded', 'Welded: holds'],
] as const;

const FRICTION = contactSchema.shape.friction.unwrap();

/** The choice of a rigid line, among the members' indices. */
const LINE = '-1';

function ContactFields({ solved, model, index }: Props & { index: number }) {
  const contact = contactsOf(model)[index];
  const { with: target, kind = 'general' } = contact;
  const { force, length } = unitsOf(solved.scenario);
  const update = (change: Partial<Contact>) =>
    editFrame((draft) => Object.assign(contactsOf(draft)[index], change));
  const bind = bindTo(contact, update, ['model', 'contacts', index]);
  const ends = target.kind === 'member' ? [target.from, target.to] : [];
  const nodes = model.nodes.map(({ id }) => id).filter((id) => !ends.includes(id));
  const members = model.members.flatMap(({ from, to }, i) =>
    [from, to].includes(contact.node) ? [] : [[String(i), `Member ${from}–${to}`] as const],
  );

  function aimAt(choice: string): void {
    const node = model.nodes.find(({ id }) => id === contact.node) ?? { id: contact.node, x: 0, y: 0 };
    if (choice === LINE) return update({ with: startingLine(solved, node) });
    const { from, to } = model.members[Number(choice)];
    update({ with: { kind: 'member', from, to } });
  }

  return (
    <div className="form-item stack" role="group" aria-label={`Contact ${index + 1}`}>
      <div className="row contact-heading">
        <h3 className="grow">Contact {index + 1}</h3>
        <RemoveButton
          label={`Remove contact ${index + 1}`}
          onClick={() => editFrame((draft) => draft.contacts?.splice(index, 1))}
        />
      </div>
      <div className="field-grid">
        <LabelledSelect label="Node" options={nodes} {...bind('node')} />
        <LabelledSelect
          label="Touches"
          value={
            target.kind === 'line'
              ? LINE
              : (members.find(([i]) => touches(contact, model.members[+i]))?.[0] ?? ends.join('–'))
          }
          options={[[LINE, 'A rigid line'], ...members]}
          onChange={aimAt}
        />
        <LabelledSelect label="Kind" options={KINDS} {...bind('kind', 'general')} />
        {target.kind === 'line' &&
          (['x', 'y', 'angle'] as const).map((key) => (
            <LabelledNumber
              key={key}
              label={key === 'angle' ? 'Angle from x (°)' : `Through ${key} (${length})`}
              at={['model', 'contacts', index, 'with', key]}
              value={target[key]}
              onChange={(value) => update({ with: { ...target, [key]: value } })}
            />
          ))}
        {kind === 'general' && <LabelledNumber label="Friction μ" rule={FRICTION} {...bind('friction', 0)} />}
        <OptionalNumber label={`Penalty (${force}/${length})`} placeholder="automatic" {...bind('penalty')} />
        <LabelledNumber label={`Smoothing (${length})`} rule={nonNegative} {...bind('smoothing', 0)} />
      </div>
    </div>
  );
}

/** The contacts of one node, or without it those of the whole frame. */
export function ContactsForm({ solved, model, node }: Props & { node?: FrameNode }) {
  const contacts = contactsOf(model);
  const next = node ?? startingNode(model);
  const add = () =>
    next &&
    editFrame((draft) => (draft.contacts ??= []).push({ node: next.id, with: startingLine(solved, next) }));
  return (
    <>
      {contacts.map(
        (contact, i) =>
          (!node || contact.node === node.id) && <ContactFields key={i} {...{ solved, model }} index={i} />,
      )}
      <AddButton disabled={!next || contacts.length >= LIMITS.contacts} onClick={add}>
        Add contact
      </AddButton>
    </>
  );
}
