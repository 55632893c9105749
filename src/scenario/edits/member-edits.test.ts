import { produce } from 'immer';
import { expect, it } from 'vitest';
import { removePoint, removeSelection, renamePoint } from './edits';
import { dropStranded, mergeMoved, nodeAt } from './frame-edits';
import { startingLaw } from './laws';
import { setLarge, updateMember } from './member-edits';
import { modelSchema } from '../schema/model-schema';

const law = { kind: 'bilinear', yieldForce: 1 };

/** Edits a frame in which a loose mass C may fall on the member from A to B. */
function edited(change, member = {}) {
  const model = {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0 },
      { id: 'B', x: 4, y: 0 },
      { id: 'C', x: 1, y: 1, mass: 1 },
    ],
    sections: [],
    members: [{ from: 'A', to: 'B', section: 's', ...member }],
    contacts: [{ node: 'C', with: { kind: 'member', from: 'B', to: 'A' } }],
  };
  return modelSchema.parse(
    produce({ model, analysis: { kind: 'response' } }, (draft) => void change(draft, draft.model)).model,
  );
}

const contactsAfter = (change) =>
  edited(change).contacts.map(({ node, with: { from, to } }) => `${node} on ${from}${to}`);

it('a contact follows its renamed node and member', () => {
  expect(contactsAfter((draft) => renamePoint(draft, 'C', 'P'))).toEqual(['P on BA']);
  expect(contactsAfter((draft) => renamePoint(draft, 'A', 'P'))).toEqual(['C on BP']);
});

it('a contact goes with its node or member, or when its node becomes an end of the member', () => {
  expect(contactsAfter((draft) => removePoint(draft, 'C'))).toEqual([]);
  expect(contactsAfter((draft) => removeSelection(draft, { points: [], members: [0], links: [] }))).toEqual(
    [],
  );
  expect(contactsAfter((draft) => updateMember(draft, 0, { to: 'C' }))).toEqual([]);
  const dropOnA = (draft, model) => {
    Object.assign(model.nodes[2], { x: 0, y: 0 });
    mergeMoved(draft, ['C']);
  };
  expect(contactsAfter(dropOnA)).toEqual([]);
});

it('a node that has only a contact is not stranded', () => {
  expect(contactsAfter((draft) => dropStranded(draft, ['C']))).toEqual(['C on BA']);
});

const cut = (draft) => nodeAt(draft, { x: 1, y: 0 });

it('both pieces of a cut member are touched, and keep the plastic hinges at their outer ends', () => {
  expect(contactsAfter(cut)).toEqual(['C on AD', 'C on DB']);
  const { members } = edited(cut, { plasticHinges: { at: ['to'], law } });
  expect(members.map(({ plasticHinges }) => plasticHinges?.at)).toEqual([undefined, ['to']]);
});

it('the pieces of a cut bar share its gap', () => {
  const { members } = edited(cut, { type: 'truss', law: { kind: 'gap', gap: 4 } });
  expect(members.map(({ law }) => law.gap)).toEqual([1, 3]);
});

it('a beam has no law, and a bar no plastic hinge', () => {
  const switched = (type, member) => edited((draft) => updateMember(draft, 0, { type }), member).members[0];
  expect(switched('beam', { type: 'truss', law, strain: 'green' })).toEqual({
    from: 'A',
    to: 'B',
    section: 's',
    type: 'beam',
  });
  expect(switched('truss', { plasticHinges: { at: ['to'], law } }).plasticHinges).toBeUndefined();
});

it('an end is hinged or plastic, whichever was chosen last', () => {
  const plastic = { plasticHinges: { at: ['to'], law } };
  const after = (first, second) => edited((draft) => updateMember(draft, 0, second), first).members[0];
  expect(after({ hinges: ['to'] }, plastic)).toMatchObject({ hinges: [], ...plastic });
  expect(after(plastic, { hinges: ['to'] }).plasticHinges).toBeUndefined();
});

it('large displacements make a bar one element, and leave a beam divided', () => {
  const divisions = (type) =>
    edited((_, model) => setLarge(model, true), { type, divisions: 4 }).members[0].divisions;
  expect([divisions('truss'), divisions('beam')]).toEqual([undefined, 4]);
});

it('a change of law keeps the strength', () => {
  expect(startingLaw('friction', 100, 0.5, law)).toEqual({ kind: 'friction', slipForce: 1 });
});
