import { exampleScreen, type Example } from '../catalogue/example';
import { headingOf, studyOn } from '../catalogue/screen';
import { openPage } from './storage/autosave';
import { useStore } from './store';

/** An example of a response can be put through any study of a structure, so such a study stays open. */
export function openExample(example: Example): void {
  const [now, screen] = [useStore.getState(), exampleScreen(example)];
  const study = studyOn(now);
  const stays = screen.lab === 'integrate' && !example.lab && !headingOf(study, screen.scenario);
  openPage(stays ? { ...screen, lab: now.lab, view: { ...screen.view, [now.lab]: study.id } } : screen);
}
