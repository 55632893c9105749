import { useEffect, useState } from 'react';
import type { Lesson } from '../../../lessons/lesson';
import { collect, type Received, type Rejected } from '../../../lessons/marking/collect';
import { outcomeOf } from '../../../lessons/posed-step';
import { checkFileSize } from '../../../records/files/decode';
import { useLesson } from '../../../state/lesson';
import { loadDraft, useDraft } from '../composer/lesson-draft';
import { loadLesson, readLessonFile } from '../load-lesson';

async function lessonAtHand(): Promise<Lesson | undefined> {
  const session = useLesson.getState();
  if (session?.mode === 'playing') return (await outcomeOf(() => loadLesson(session.source))).value;
  await loadDraft();
  const { lesson } = useDraft.getState();
  return lesson?.steps.length ? lesson : undefined;
}

/** The last lesson file counts. Without one, it is the open lesson or else the draft. */
async function readInputs(files: File[]) {
  let lesson = await lessonAtHand();
  const received: Received[] = [];
  const unread: Rejected[] = [];
  for (const file of files) {
    const { name } = file;
    const { problem } = await outcomeOf(async () => {
      checkFileSize(file.size);
      if (/\.json$/i.test(name)) lesson = await readLessonFile(file);
      else received.push({ name, bytes: new Uint8Array(await file.arrayBuffer()) });
    }).catch(() => ({ problem: 'It is not a file that can be read.' }));
    if (problem) unread.push({ source: name, cause: problem });
  }
  const { handIns = [], rejected = [] } = lesson ? collect(lesson, received) : {};
  return { lesson, handIns, rejected: [...unread, ...rejected] };
}

export function useInputs(files: File[]) {
  const [inputs, setInputs] = useState<Awaited<ReturnType<typeof readInputs>>>();
  useEffect(() => {
    let isWanted = true;
    void readInputs(files).then((read) => isWanted && setInputs(read));
    return () => void (isWanted = false);
  }, [files]);
  return inputs;
}
