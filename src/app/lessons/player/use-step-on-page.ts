import { useEffectEvent, useLayoutEffect, useMemo } from 'react';
import { problemOf, unlessFaulty } from '../../../math/errors';
import type { Lesson, Move } from '../../../lessons/lesson';
import { afterMove } from '../../../lessons/moves';
import { poseStep, type Outcome, type PosedStep } from '../../../lessons/posed-step';
import { variantFor } from '../../../lessons/variants';
import { useHiddenByLesson, useLesson, useStepScreen, type Playing } from '../../../state/lesson';
import { openPage } from '../../../state/storage/autosave';
import { currentScreen } from '../../../state/store';
import { parameterPart } from '../../../ui/parameters/ParameterSliders';
import { useStable } from '../../../ui/use-stable';

export function usePosedStep({ steps, variants }: Lesson, index: number, student = ''): Outcome<PosedStep> {
  return useMemo(() => {
    try {
      return { value: poseStep(steps[index], variantFor(variants, student)) };
    } catch (error) {
      return { problem: `This step cannot be set up with your numbers. ${problemOf(error)}` };
    }
  }, [steps, variants, index, student]);
}

export function showMove(
  { screen, start }: PosedStep,
  move: Move = [],
  notices: Playing['notices'] = [],
): void {
  const moved = move.length > 0 ? unlessFaulty(() => afterMove(start, move)) : undefined;
  openPage({ ...screen, scenario: moved ?? screen.scenario }, undefined, ...notices);
}

/** A drawn number is part of the question, so it has no slider. But ids know no capitals, and M must not go with m. */
function drawnSliders({ variant, start: { parameters = [] } }: PosedStep): string[] {
  const partOf = (id: string) => parameterPart(id).toLowerCase();
  const free = parameters.filter(({ id }) => !Object.hasOwn(variant, id)).map(({ id }) => partOf(id));
  return Object.keys(variant)
    .map(partOf)
    .filter((part) => !free.includes(part));
}

interface Options {
  hidden: string[];
  /** Runs as the step's screen is put on the page, and gives the student's earlier changes to it. */
  onShow?: () => Move | undefined;
}

/** Puts a step's screen on the page once, and leaves its parts out for as long as the component lasts. */
export function useStepOnPage(
  step: PosedStep | undefined,
  session: Playing,
  { hidden, onShow }: Options,
): void {
  const drawn = step ? drawnSliders(step) : [];
  const parts = useStable([...hidden, ...drawn]);
  useLayoutEffect(() => {
    useHiddenByLesson.setState(parts, true);
    return () => useHiddenByLesson.setState([], true);
  }, [parts]);

  const show = useEffectEvent(() => {
    const move = onShow?.();
    if (step) showMove(step, move, session.notices);
    useStepScreen.setState(move ? undefined : currentScreen(), true);
    // On a phone the first controls may have scrolled away.
    scrollTo(0, 0);
    useLesson.setState({ isShown: true });
  });
  useLayoutEffect(() => {
    if (!session.isShown) show();
  }, [session.isShown]);
}
