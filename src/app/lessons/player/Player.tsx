import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { markedQuestionsOf, type Lesson } from '../../../lessons/lesson';
import { outcomeOf } from '../../../lessons/posed-step';
import { closeLesson, goToStep, useLesson, type Playing } from '../../../state/lesson';
import { showNotices } from '../../../state/notices';
import { loadLesson } from '../load-lesson';
import { createDesk, type Desk } from './desk';
import './player.css';
import { SignIn } from './SignIn';
import { StepPage } from './StepPage';
import { Summary } from './Summary';

interface Props {
  lesson: Lesson;
  desk: Desk;
  session: Playing;
}

function OpenLesson({ lesson, desk, session }: Props) {
  const student = useStore(desk.store, (state) => state.student);
  const [isSigningIn, setSigningIn] = useState(false);
  const isMarked = markedQuestionsOf(lesson).length > 0;
  const step = Math.min(session.step, lesson.steps.length - Number(!isMarked));
  const page = { lesson, desk, session: { ...session, step } };
  if (isSigningIn || (!student && (isMarked || lesson.variants.length > 0))) {
    const onDone = () => {
      setSigningIn(false);
      goToStep(session, step);
    };
    return <SignIn {...page} onDone={onDone} />;
  }
  const onSignIn = desk.keeper === 'browser' ? () => setSigningIn(true) : undefined;
  const Page = step === lesson.steps.length ? Summary : StepPage;
  return <Page key={session.visit} {...page} onSignIn={onSignIn} />;
}

/** Says why, and closes, if the lesson cannot be read. */
async function load(session: Playing): Promise<Omit<Props, 'session'> | undefined> {
  const { value: lesson, problem } = await outcomeOf(() => loadLesson(session.source));
  const now = useLesson.getState();
  if (now?.mode !== 'playing' || now.source !== session.source) return undefined;
  if (!lesson) {
    showNotices({ tone: 'error', text: `The lesson was not opened. ${problem}` });
    closeLesson();
    return undefined;
  }
  const desk = createDesk(lesson, session);
  if (desk.resumesAt) goToStep(session, desk.resumesAt);
  return { lesson, desk };
}

/** It serves one lesson, so it needs a new key for another. */
export default function Player(session: Playing) {
  const [first] = useState(session);
  const [loaded, setLoaded] = useState<Awaited<ReturnType<typeof load>>>();
  useEffect(() => void load(first).then(setLoaded), [first]);
  return loaded && <OpenLesson {...loaded} session={session} />;
}
