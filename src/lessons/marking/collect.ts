/** From the files that a lecturer has received to one hand-in for each student. */
import { unzipSync } from 'fflate';
import { faultOf, InputError } from '../../math/errors';
import { decodeText } from '../../records/files/decode';
import { LIMITS } from '../../scenario/schema/limits';
import { quote } from '../../scenario/schema/validation';
import { lessonTitle, type Lesson } from '../lesson';
import { normalId } from '../variants';
import { keyOf } from '../work';
import { codesIn, type HandIn } from './hand-in';

export interface Received {
  name: string;
  bytes: Uint8Array;
}

/** `source` is the name of its file, and the number of its code if the file has several. */
export interface Sourced extends HandIn {
  source: string;
}

export interface Rejected {
  source: string;
  cause: string;
}

/** What an archiver adds of its own. */
const NOT_A_DOCUMENT = /\/$|(^|\/)(__MACOSX\/|\.[^/]*$)/;

/** Course systems deliver all submissions as one ZIP file. */
function filesIn(file: Received): Received[] {
  if (String.fromCharCode(...file.bytes.subarray(0, 2)) !== 'PK' || !/\.zip$/i.test(file.name)) return [file];
  let room = LIMITS.fileBytes;
  try {
    const entries = unzipSync(file.bytes, {
      filter: ({ name, originalSize }) => !NOT_A_DOCUMENT.test(name) && (room -= originalSize) >= 0,
    });
    if (room >= 0)
      return Object.entries(entries).map(([name, bytes]) => ({ name: `${file.name}/${name}`, bytes }));
  } catch {
    throw new InputError('This ZIP file is damaged.');
  }
  throw new InputError(
    `It unpacks to more than ${LIMITS.fileBytes / 1e6} MB. Unpack it, and give its files.`,
  );
}

function checked(handIn: HandIn, lesson: Lesson, key: string): HandIn {
  if (handIn.lesson !== key) {
    throw new InputError(
      handIn.title === lessonTitle(lesson)
        ? `It answers another version of this lesson, with other questions or ranges. It is from ${quote(handIn.student.id)}.`
        : `It answers another lesson, ${quote(handIn.title)}.`,
    );
  }
  if (!normalId(handIn.student.id)) throw new InputError('It has no student ID.');
  return handIn;
}

/** Of a student's several hand-ins, the latest counts. They come back in the order of their ids. */
export function collect(lesson: Lesson, files: Received[]): { handIns: Sourced[]; rejected: Rejected[] } {
  const key = keyOf(lesson);
  const rejected: Rejected[] = [];
  function unlessRejected<T>(source: string, read: () => T[]): T[] {
    try {
      return read();
    } catch (error) {
      rejected.push({ source, cause: faultOf(error).message });
      return [];
    }
  }
  function handInsOf({ name, bytes }: Received): Sourced[] {
    const codes = codesIn(decodeText(bytes));
    if (codes.length === 0) throw new InputError('It holds no hand-in code.');
    return codes.flatMap((read, i) => {
      const source = codes.length > 1 ? `${name}, code ${i + 1}` : name;
      return unlessRejected(source, () => [{ ...checked(read(), lesson, key), source }]);
    });
  }

  const all = files
    .flatMap((file) => unlessRejected(file.name, () => filesIn(file)))
    .flatMap((file) => unlessRejected(file.name, () => handInsOf(file)));
  const latest = new Map<string, Sourced>();
  for (const handIn of all.toSorted((a, b) => Date.parse(b.at) - Date.parse(a.at))) {
    const { id } = handIn.student;
    const kept = latest.get(normalId(id));
    if (kept)
      rejected.push({
        source: handIn.source,
        cause: `${quote(id)} has handed in again. The latest hand-in is marked: ${kept.source}.`,
      });
    else latest.set(normalId(id), handIn);
  }
  const byId = new Intl.Collator('en', { numeric: true });
  return { handIns: [...latest.values()].sort((a, b) => byId.compare(a.student.id, b.student.id)), rejected };
}
