import { InputError, isNotLoaded } from '../../math/errors';
import { checkFileSize, decodeText, encodingWarnings } from '../../records/files/decode';
import { homeScreen } from '../../catalogue/screen';
import { parseJson } from '../../scenario/files/json';
import { isRecord } from '../../scenario/schema/validation';
import { restoreScenario } from '../../catalogue/restore';
import { openPage } from '../../state/storage/autosave';
import { openLesson } from '../../state/lesson';
import { loadPart } from '../../state/missing-parts';
import { showNotices, type Notice } from '../../state/notices';
import { makeRunnable } from '../../scenario/examples/runnable';
import { openRecord } from '../../ui/records/open-record';
import { addForMarking, useMarking } from '../../state/marking';

async function openContent(content: unknown, notices: Notice[]): Promise<void> {
  if (isRecord(content) && 'lesson' in content) {
    const { sourceOf } = await loadPart(import('../lessons/load-lesson'));
    openLesson(await sourceOf(content), { notices });
  } else {
    openPage(homeScreen(makeRunnable(restoreScenario(content))), undefined, ...notices);
  }
}

function causeOf(error: unknown): string {
  if (isNotLoaded(error)) return 'The code that reads it could not be loaded.';
  return error instanceof InputError ? error.message : 'It is not a file that can be read.';
}

/** Opens a scenario or a lesson, known by its name or its first character, and takes any other file for a record. */
export async function openFile(file: File): Promise<void> {
  let isScenario = /\.json$/i.test(file.name);
  try {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const text = decodeText(bytes);
    isScenario ||= /^\s*\{/.test(text);
    if (isScenario) {
      const notices = encodingWarnings(bytes).map((warning): Notice => ({
        tone: 'info',
        text: `${file.name}: ${warning}`,
      }));
      await openContent(parseJson(text), notices);
    }
  } catch (error) {
    if (isScenario) showNotices({ tone: 'error', text: `${file.name} was not opened. ${causeOf(error)}` });
  }
  if (!isScenario) openRecord(file);
}

/** A hand-in has its code near its start. Course systems deliver all of them as one ZIP file. */
async function isHandIn(file: File): Promise<boolean> {
  if (/\.zip$/i.test(file.name)) return true;
  try {
    return decodeText(new Uint8Array(await file.slice(0, 100_000).arrayBuffer())).includes('handin[');
  } catch {
    return false;
  }
}

/** If there is a hand-in among them, all go to be marked. Otherwise the first is opened. */
export async function openFiles(files: File[]): Promise<void> {
  const isMarking = useMarking.getState() || (await Promise.all(files.map(isHandIn))).includes(true);
  if (isMarking) addForMarking(files);
  else await openFile(files[0]);
}
