/** Changes to members that others must follow, for the frame to stay sound. Each changes a draft in place. */
import { mendContacts, moveContacts } from './contact-edits';
import { mustBeWhole, plasticEnds } from '../model';
import type { FrameModel, Member } from '../schema/model-schema';
import type { Scenario } from '../schema/schema';
import { keepingReferences } from './references';
import { memberTypeOf } from '../../engine/members/registry';

export type FrameScenario = Scenario & { model: FrameModel };

export function updateMember(scenario: FrameScenario, index: number, change: Partial<Member>): void {
  const { model } = scenario;
  const member = model.members[index];
  const before = { from: member.from, to: member.to };
  const assign = () => Object.assign(member, change);
  if ('id' in change || change.from || change.to) keepingReferences(scenario, assign);
  else assign();
  if (mustBeWhole(model, member)) delete member.divisions;
  if (memberTypeOf(member).bends) {
    delete member.law;
    delete member.strain;
  }
  // An end is rigid, hinged or plastic, and the newest choice wins.
  const plastic = change.plasticHinges?.at;
  if (plastic) member.hinges &&= member.hinges.filter((end) => !plastic.includes(end));
  member.plasticHinges = plasticHingesAt(member, plasticEnds(member));
  if (member.from === before.from && member.to === before.to) return;
  moveContacts(model, before, [member]);
  mendContacts(model);
}

/** A member's plastic hinges, at these of its ends only. */
export function plasticHingesAt({ plasticHinges }: Member, ends: readonly string[]): Member['plasticHinges'] {
  const at = plasticHinges?.at.filter((end) => ends.includes(end)) ?? [];
  return plasticHinges && at.length > 0 ? { ...plasticHinges, at } : undefined;
}

export function setLarge(model: FrameModel, isOn: boolean): void {
  model.geometry = isOn ? 'large' : undefined;
  for (const member of model.members) if (mustBeWhole(model, member)) delete member.divisions;
}
