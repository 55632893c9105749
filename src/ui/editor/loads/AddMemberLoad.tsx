import { addMemberLoad } from '../../../scenario/edits/new-loads';
import { Menu } from '../../controls/Popups';
import { editFrame } from '../edit-model';
import { AddButton } from '../FormGroup';
import { LOAD_KINDS } from './load-words';

export function AddMemberLoad({ member, children }: { member: number; children: string }) {
  const items = LOAD_KINDS.map(({ kind, name, detail }) => ({
    text: name,
    detail,
    onSelect: () => editFrame((_, draft) => addMemberLoad(draft, kind, member)),
  }));
  return <Menu trigger={<AddButton>{children}</AddButton>} groups={[{ items }]} />;
}
