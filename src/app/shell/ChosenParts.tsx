import { useMemo, type ReactNode } from 'react';
import { useDisplay } from '../../state/display';
import { useHiddenByLesson } from '../../state/lesson';
import { useOpenStudy } from '../../state/study';
import { HiddenParts } from '../../ui/layout/parts';

/** Leaves out the parts that the lesson's step hides, and the panels that the lecturer has switched off. */
export function ChosenParts({ children }: { children: ReactNode }) {
  const { id } = useOpenStudy();
  const byLesson = useHiddenByLesson();
  const byLecturer = useDisplay(({ isProjecting, panelsOff }) => (isProjecting ? panelsOff[id] : undefined));
  const hidden = useMemo(() => [...byLesson, ...(byLecturer ?? [])], [byLesson, byLecturer]);
  return <HiddenParts value={hidden}>{children}</HiddenParts>;
}
