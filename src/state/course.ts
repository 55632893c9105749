/** The course folder of the site that hosts the app. Load this on demand: it brings the code that reads records. */
import { wrap } from 'comlink';
import { useEffect } from 'react';
import { create } from 'zustand';
import { cite, type Folder } from '../catalogue/course/folder';
import {
  EMPTY_LISTING,
  INDEX_FILE,
  INDEX_LIMITS,
  readListing,
  type Listing,
} from '../catalogue/course/listing';
import { fillRecords, readCourseFile } from '../catalogue/course/records';
import { restoreScenario } from '../catalogue/restore';
import { homeScreen, type Screen } from '../catalogue/screen';
import { InputError, problemOf } from '../math/errors';
import type { OpenedFile } from '../records/files/opened-file';
import { makeRunnable } from '../scenario/examples/runnable';
import { answerOf } from './missing-parts';
import { showNotices, type Notice } from './notices';
import { openPage } from './storage/autosave';
import { AbsentError, fetchCourseFile } from './storage/course-files';
import { useStore } from './store';
import { startRecordWorker } from './workers/record-worker';

const FOLDER: Folder = {
  read: fetchCourseFile,
  async parseRecord(blob, layout) {
    const worker = startRecordWorker();
    const reading = new (wrap<typeof OpenedFile>(worker))(blob).then((file) => file.read(layout));
    try {
      return await answerOf(worker, reading);
    } catch {
      throw new InputError('The code that reads it stopped or could not be loaded. Reload the page.');
    } finally {
      worker.terminate();
    }
  },
};

export interface Course extends Listing {
  /** The faults of the index. */
  problems: string[];
}

const useListed = create<Course>(() => ({ ...EMPTY_LISTING, problems: [] }));

async function readCourse(): Promise<Course> {
  try {
    return readListing(await fetchCourseFile(INDEX_FILE, INDEX_LIMITS.bytes));
  } catch (error) {
    return { ...EMPTY_LISTING, problems: error instanceof AbsentError ? [] : [problemOf(error)] };
  }
}

/** Empty until the index has arrived, and on a site that has no course. Each component that mounts asks for it anew. */
export function useCourse(): Course {
  useEffect(() => void readCourse().then((course) => useListed.setState(course, true)), []);
  return useListed();
}

export const useCourseLessons = () => useCourse().lessons;

const notOpened = (name: string, error: unknown) =>
  `The course’s file ${cite(name)} was not opened. ${problemOf(error)}`;

/** The JSON of a scenario or a lesson. Its records are still to be filled in. */
export const readCourseJson = (name: string) => readCourseFile(FOLDER, name);

/** Rejects with an InputError that names the file. */
export async function readCourseLesson(name: string): Promise<unknown> {
  try {
    return await readCourseJson(name);
  } catch (error) {
    throw new InputError(notOpened(name, error));
  }
}

/** Takes the JSON of a document or of a whole lesson. Unless it is strict, zeros stand in for a record that cannot be read. */
export const fillCourseRecords = <T>(content: T, isStrict = false) =>
  fillRecords(FOLDER, content, { isStrict });

/** Without `content` if the scenario could not be opened. */
export async function readCourseScenario(name: string): Promise<{ content?: Screen; problems: string[] }> {
  try {
    const { content, problems } = await fillCourseRecords(await readCourseJson(name));
    return { content: homeScreen(makeRunnable(restoreScenario(content))), problems };
  } catch (error) {
    return { problems: [notOpened(name, error)] };
  }
}

export async function openCourseScenario(name: string): Promise<void> {
  const { opening } = useStore.getState();
  const { content, problems } = await readCourseScenario(name);
  if (useStore.getState().opening !== opening) return;
  const notices = problems.map((text): Notice => ({ tone: 'error', text }));
  if (content) openPage(content, undefined, ...notices);
  else showNotices(...notices);
}
