import { faultOf, InputError } from '../math/errors';
import type { Example, Runnable } from '../scenario/examples/example';
import { EXAMPLES } from '../catalogue/examples';
import { OSCILLATOR } from '../scenario/examples/free-oscillator';
import { EMBED_PARAMETERS, readEmbed } from '../scenario/links/embed';
import { LABS, splitFragment, type ScenarioDocument } from '../scenario/links/link';
import { applyParameters } from '../catalogue/link-parameters';
import { structureIn } from '../scenario/model';
import { restoreDocument, unpackDocument } from '../catalogue/restore';
import type { Scenario } from '../scenario/schema/schema';
import { isRecord, quote } from '../scenario/schema/validation';
import { DEFAULT_VIEW } from '../catalogue/view';
import type { Page } from './store';

export function exampleDocument({ scenario, view, lab }: Example) {
  return { scenario, view: { ...DEFAULT_VIEW, ...view }, ...(lab && { lab }) };
}

/**
 * A scenario for another analysis may lack what the page needs. The free oscillator lends it. The page's `model` is
 * always a structure, so a column or a slope moves to the field that holds it beside one.
 */
export function makeRunnable(scenario: Scenario): Runnable {
  const { model: given, time = OSCILLATOR.time, methods } = scenario;
  const model = structureIn(scenario);
  return {
    ...scenario,
    ...(given?.kind === 'soil-column' && { site: given }),
    ...(given?.kind === 'slope' && { slope: given }),
    ...(model
      ? { model }
      : { model: OSCILLATOR.model, initial: OSCILLATOR.initial, watch: OSCILLATOR.watch }),
    time,
    methods: methods?.length ? methods : OSCILLATOR.methods.slice(0, 1),
  };
}

function startingDocument(parameters: URLSearchParams, held: unknown): ScenarioDocument | undefined {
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
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (example) return exampleDocument(example);
  throw new InputError(
    `There is no example ${quote(id)}. The examples are ${EXAMPLES.map((e) => e.id).join(', ')}.`,
  );
}

/**
 * Always gives a page that works: `fallback` stands in for a scenario that the link lacks or has lost.
 * `held` is the document that the browser's history holds for this address.
 */
export function openLink(
  fragment: string,
  fallback: ScenarioDocument,
  held?: unknown,
): { page: Page; problems: string[] } {
  const { route, parameters } = splitFragment(fragment);
  const lab = LABS.find((known) => known === route);
  const problems =
    lab || route === '' ? [] : [`There is no lab ${quote(route)}; the link may be damaged or cut off.`];
  let start = fallback;
  try {
    start = startingDocument(parameters, held) ?? fallback;
  } catch (error) {
    const { message, field } = faultOf(error);
    problems.push(
      `${field ? `This link's scenario has a fault in ${field}. ` : ''}${message} Below is “${fallback.scenario.title ?? 'Untitled'}” instead.`,
    );
  }
  const overrides = [...parameters].filter(
    ([name]) => !['s', 'example', 'held', 'lesson', ...EMBED_PARAMETERS].includes(name),
  );
  const { doc, problems: ignored } = applyParameters(
    { ...start, scenario: makeRunnable(start.scenario) },
    overrides,
  );
  return {
    page: { lab: lab ?? LABS[0], scenario: makeRunnable(doc.scenario), view: doc.view },
    problems: [...problems, ...ignored, ...readEmbed(parameters).problems],
  };
}
