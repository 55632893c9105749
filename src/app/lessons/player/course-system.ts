import type { Lesson } from '../../../lessons/lesson';
import { connect, type ScormApi } from '../../../lessons/scorm/runtime';

type Host = Window & { API?: ScormApi };

/** A course system offers its `API` in a frame around the lesson, or around the page that has opened it. */
function apiAbove(frame: Host | null): ScormApi | undefined {
  if (!frame) return undefined;
  try {
    if (frame.API) return frame.API;
  } catch {
    // A frame of another site cannot be read, but one above it may.
  }
  return frame.parent === frame ? undefined : apiAbove(frame.parent);
}

let session: { connection: ReturnType<typeof connect> } | undefined;

/** A page has one session with the system, which ends as the page closes. */
export function courseSystem(lesson: Lesson) {
  if (!session) {
    const api = apiAbove(window) ?? apiAbove((top ?? window).opener as Host | null);
    const connection = api && connect(api, lesson);
    addEventListener('pagehide', () => connection?.finish(), { once: true });
    session = { connection };
  }
  return session.connection;
}
