import { ArrowLeft, ArrowRight, CopyPlus, Plus, Redo2, Trash2, Undo2, type LucideIcon } from 'lucide-react';
import type { Model } from '../../../scenario/schema/model-schema';
import { addMass, moveMass } from '../../../scenario/edits/network-edits';
import { redo, undo, useCanRedo, useCanUndo } from '../../../state/undo';
import { Button } from '../../controls/Button';
import { editSprings } from '../edit-model';
import { countOf, select, useEditor, useSelection, type Tool } from '../editor-state';
import { deleteSelection, duplicateSelection } from '../selection-actions';
import { TOOLS } from './tools';

/** A new mass is joined to nothing, so the spring is the next tool needed. */
export function addLooseMass(): void {
  editSprings((model) => select({ points: [addMass(model)] }));
  useEditor.setState({ tool: 'spring' });
}

const action = (label: string, icon: LucideIcon, onClick: () => void, isEnabled: boolean) => (
  <Button look="quiet" {...{ label, icon, onClick }} disabled={!isEnabled} />
);

export function Toolbar({ model, tool: current }: { model: Model; tool: Tool }) {
  const selection = useSelection();
  const [canUndo, canRedo] = [useCanUndo(), useCanRedo()];
  const hasSelection = countOf(selection) > 0;
  const column =
    model.kind === 'springs' && countOf(selection) === 1
      ? model.masses.findIndex(({ id }) => id === selection.points[0])
      : -1;
  const moveBy = (by: number) => editSprings((draft) => moveMass(draft, selection.points[0], column + by));

  return (
    <div className="row wrap sketch-tools" role="toolbar" aria-label="Tools">
      {model.kind === 'springs' && (
        <Button look="quiet" className="tool" icon={Plus} title="Add a mass (M)" onClick={addLooseMass}>
          Mass
        </Button>
      )}
      {TOOLS[model.kind].map(({ tool, name, icon, key }) => (
        <Button
          key={tool}
          look="quiet"
          className="tool"
          icon={icon}
          title={`${name} (${key.toUpperCase()})`}
          aria-pressed={tool === current}
          onClick={() => useEditor.setState({ tool })}
        >
          {name}
        </Button>
      ))}
      <div className="row sketch-actions">
        {model.kind === 'springs' && (
          <>
            {action('Move the mass left', ArrowLeft, () => moveBy(-1), column > 0)}
            {action(
              'Move the mass right',
              ArrowRight,
              () => moveBy(1),
              column >= 0 && column < model.masses.length - 1,
            )}
          </>
        )}
        {model.kind !== 'matrices' && action('Duplicate', CopyPlus, duplicateSelection, hasSelection)}
        {model.kind !== 'matrices' && action('Delete', Trash2, deleteSelection, hasSelection)}
        {action('Undo', Undo2, undo, canUndo)}
        {action('Redo', Redo2, redo, canRedo)}
      </div>
    </div>
  );
}
