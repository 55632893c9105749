import { toDigits } from '../../math/scalars';
import { removeSelection, type Selection } from '../../scenario/edits/edits';
import { dropStranded, duplicateInFrame, nodesOf } from '../../scenario/edits/frame-edits';
import type { FrameScenario } from '../../scenario/edits/member-edits';
import { linksOf, pointsOf } from '../../scenario/model';
import { duplicateInNetwork } from '../../scenario/edits/network-edits';
import { scaleOf } from '../../scenario/units';
import { useStore } from '../../state/store';
import { editFrame, editParts } from './edit-model';
import { currentSelection, NOTHING, select } from './editor-state';

export function deleteSelection(): void {
  const selection = currentSelection();
  if (useStore.getState().scenario.model.kind === 'frame') {
    editFrame((model, scenario) => {
      const touched = nodesOf(model, selection).map(({ id }) => id);
      removeSelection(scenario, selection);
      dropStranded(scenario, touched);
    });
  } else {
    editParts((scenario) => removeSelection(scenario, selection));
  }
  select(NOTHING);
}

export function duplicateSelection(): void {
  let copy: Selection = currentSelection();
  editParts((scenario) => {
    const { model } = scenario;
    if (model.kind === 'springs') copy = duplicateInNetwork(model, copy);
    if (model.kind === 'frame')
      copy = duplicateInFrame(scenario as FrameScenario, copy, toDigits(1 / scaleOf(scenario).metres, 1));
  });
  select(copy);
}

export function selectAll(): void {
  const { model } = useStore.getState().scenario;
  select({
    points: pointsOf(model).map(({ id }) => id),
    members: model.kind === 'frame' ? [...model.members.keys()] : [],
    links: [...linksOf(model).keys()],
  });
}
