import { createContext, use, useMemo } from 'react';
import { stepOn, type Lesson, type Step } from '../../../lessons/lesson';
import { poseStep, type PosedStep } from '../../../lessons/posed-step';
import { variantFor } from '../../../lessons/variants';
import { editDraft, SAMPLE_STUDENT } from './lesson-draft';

/** Gives the open step for its expressions to be tried on, or throws an InputError. */
export const Sample = createContext<(() => PosedStep) | undefined>(undefined);

/**
 * It keeps the screen's own numbers, so that a value agrees with the page. It leaves the texts out, so that typing
 * in one starts no analysis.
 */
export function useSampleOf({ variants }: Lesson, { screen, results }: Step) {
  return useMemo(() => {
    const others = variants.filter(({ id }) => !screen.scenario.parameters?.some((own) => own.id === id));
    return () => poseStep({ ...stepOn(screen), results }, variantFor(others, SAMPLE_STUDENT));
  }, [screen, results, variants]);
}

export const useSample = () => use(Sample);

export const editStep = (index: number, change: (step: Step) => unknown) =>
  editDraft(({ steps }) => change(steps[index]));
