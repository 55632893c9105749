import { useEffect } from 'react';
import type { Task } from '../../../lessons/lesson';
import { controlsOf } from '../../../lessons/moves';
import type { PosedStep } from '../../../lessons/posed-step';
import { useStore } from '../../../state/store';
import { parameterPart } from '../../../ui/parameters/ParameterSliders';

const PARTS: Partial<Record<string, string>> = { methods: 'method-parameters', 'own-steps': 'dt' };

const CLEARANCE = 8;

/** A study's control often has the name of its setting. Failing all, it is the study's first control. */
function controlFor({ solution = [] }: Task, { start }: PosedStep): Element | undefined {
  const ids = [
    ...controlsOf(solution, start).map((name) =>
      name.startsWith('p.') ? parameterPart(name.slice(2)) : (PARTS[name] ?? name),
    ),
    ...solution.flatMap(({ at }) => at.slice(1).reverse()),
  ];
  const controls = [...document.querySelectorAll<HTMLElement>('main .side [data-part=control]:not(:empty)')];
  const control =
    ids.flatMap((id) => controls.filter(({ dataset }) => dataset.id === id)).at(0) ??
    controls.find(({ dataset }) => dataset.id !== 'edit');
  // A group of fields has no box of its own.
  return control?.matches('.control') ? (control.lastElementChild ?? undefined) : control;
}

/** On a small screen the control that a task needs may lie behind the lesson. The editor of a method shows itself. */
export function useControlInView(task: Task, step: PosedStep, isReady: boolean): void {
  useEffect(() => {
    if (!isReady || useStore.getState().view.writing !== undefined) return;
    // The page makes room for the dock only after that has grown.
    let frame = requestAnimationFrame(() => {
      frame = requestAnimationFrame(() => {
        const control = controlFor(task, step);
        control?.scrollIntoView({ block: 'nearest' });
        const [box, dock] = [control, document.querySelector('.dock')].map((each) =>
          each?.getBoundingClientRect(),
        );
        if (box && dock && dock.left < box.right) scrollBy(0, Math.max(0, box.bottom + CLEARANCE - dock.top));
      });
    });
    return () => cancelAnimationFrame(frame);
  }, [task, step, isReady]);
}
