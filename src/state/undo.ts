import { useStore as useSlice } from 'zustand';
import { useStore } from './store';

const history = useStore.temporal;

export const undo = () => history.getState().undo();
export const redo = () => history.getState().redo();

export const useCanUndo = () => useSlice(history, ({ pastStates }) => pastStates.length > 0);
export const useCanRedo = () => useSlice(history, ({ futureStates }) => futureStates.length > 0);

/** Starts the history at the scenario that is open now. A drag is one step: only its first edit is recorded. */
export function startUndoHistory(): void {
  history.getState().clear();
  useStore.subscribe((now, before) => {
    if (!now.isDragging) history.getState().resume();
    // The edit is recorded after the subscribers have run.
    else if (now.scenario !== before.scenario)
      queueMicrotask(() => useStore.getState().isDragging && history.getState().pause());
  });
}
