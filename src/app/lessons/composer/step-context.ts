import { createContext, use, useMemo } from 'react';
import { stepOn, type Lesson, type Step } from '../../../lessons/lesson';
import { poseStep, type PosedStep } from '../../../lessons/posed-step';
import { variantFor } from '../../../lessons/variants';
import { editDraft, SAMPLE_STUDENT } from './lesson-draft';

/** Gives the open step with a sample student's numbers, or throws an InputError. */
export const Sample = createContext<(() => PosedStep) | undefined>(undefined);

/** It leaves the texts out, so that typing in one starts no analysis. */
export function useSampleOf({ variants }: Lesson, { screen, results }: Step) {
  return useMemo(
    () => () => poseStep({ ...stepOn(screen), results }, variantFor(variants, SAMPLE_STUDENT)),
    [screen, results, variants],
  );
}

export const useSample = () => use(Sample);

export const editStep = (index: number, change: (step: Step) => unknown) =>
  editDraft(({ steps }) => change(steps[index]));
