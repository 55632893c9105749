import { faultOf, InputError, unlessFaulty } from '../math/errors';
import { exampleScreen, type Example } from '../catalogue/example';
import { applyParameters } from '../catalogue/link-parameters';
import { restoreDocument, unpackDocument, type ScenarioDocument } from '../catalogue/restore';
import type { Screen } from '../catalogue/screen';
import { makeRunnable } from '../scenario/examples/runnable';
import { EMBED_PARAMETERS, readEmbed } from '../scenario/links/embed';
import { LABS, splitFragment, unpack } from '../scenario/links/link';
import { COURSE_PREFIX, namesRecords } from '../scenario/links/named-records';
import { isRecord, quote } from '../scenario/schema/validation';
import { HELP_PARAMETER } from './help';
import { LESSON_PARAMETERS } from './lesson';
import { loadPart } from './missing-parts';

/** A link's document, with what it takes from the course folder. There is none if that could not be opened. */
export interface Fetched {
  content?: { scenario?: unknown; view?: unknown };
  problems: string[];
}

interface Sources {
  fetched?: Fetched;
  /** The document that the browser's history holds for this address. */
  held?: unknown;
  examples?: readonly Example[];
}

/** Undefined for a link that needs nothing from the course folder. Rejects if the code that reads it does not arrive. */
export function fetchFromCourse(parameters: URLSearchParams): Promise<Fetched> | undefined {
  const course = () => loadPart(import('./course'));
  const [packed, id] = [parameters.get('s'), parameters.get('example')];
  if (packed === null && id?.startsWith(COURSE_PREFIX))
    return course().then(({ readCourseScenario }) => readCourseScenario(id.slice(COURSE_PREFIX.length)));
  const content = packed === null ? undefined : unlessFaulty(() => unpack(packed));
  if (!content || !namesRecords(content)) return undefined;
  return course().then(({ fillCourseRecords }) => fillCourseRecords(content));
}

function startingDocument(
  parameters: URLSearchParams,
  { fetched, held, examples = [] }: Sources,
): ScenarioDocument | undefined {
  if (fetched) return fetched.content && restoreDocument(fetched.content);
  if (parameters.has('held')) {
    if (isRecord(held)) return restoreDocument(held);
    throw new InputError(
      'This scenario is too large for the address bar, and this tab no longer holds it or never did. Look under File, My scenarios, or ask for a link or file made with Share.',
    );
  }
  const packed = parameters.get('s');
  if (packed !== null) return unpackDocument(packed);
  const id = parameters.get('example');
  if (id === null) return undefined;
  const example = examples.find((candidate) => candidate.id === id);
  if (example) return exampleScreen(example);
  throw new InputError(
    `There is no example ${quote(id)}. The examples are ${examples.map((e) => e.id).join(', ')}.`,
  );
}

/** Always gives a screen that works: `fallback` stands in for a scenario that the link lacks or has lost. */
export function openLink(
  fragment: string,
  fallback: ScenarioDocument,
  sources: Sources = {},
): { screen: Screen; problems: string[] } {
  const { route, parameters } = splitFragment(fragment);
  const lab = LABS.find((known) => known === route);
  const problems =
    lab || route === '' ? [] : [`There is no lab ${quote(route)}; the link may be damaged or cut off.`];
  let start = fallback;
  try {
    start = startingDocument(parameters, sources) ?? fallback;
  } catch (error) {
    const { message, field } = faultOf(error);
    problems.push(
      `${field ? `This link's scenario has a fault in ${field}. ` : ''}${message} Below is “${fallback.scenario.title ?? 'Untitled'}” instead.`,
    );
  }
  const overrides = [...parameters].filter(
    ([name]) =>
      !['s', 'example', 'held', HELP_PARAMETER, ...LESSON_PARAMETERS, ...EMBED_PARAMETERS].includes(name),
  );
  const { screen, problems: ignored } = applyParameters(
    { lab: lab ?? LABS[0], scenario: makeRunnable(start.scenario), view: start.view },
    overrides,
  );
  return {
    screen,
    problems: [
      ...problems,
      ...(sources.fetched?.problems ?? []),
      ...ignored,
      ...readEmbed(parameters).problems,
    ],
  };
}
