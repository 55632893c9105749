/** What follows from the studies' definitions: where a scenario opens, and what it holds when it is edited or saved. */
import { analysesIn, type Heading, type Study } from '../scenario/definition';
import type { Runnable } from '../scenario/examples/shorthand';
import { isEqual } from '../scenario/is-equal';
import type { Lab } from '../scenario/links/link';
import type { Analysis, Scenario } from '../scenario/schema/schema';
import { STUDIES, studiesOf } from './studies';
import { DEFAULT_VIEW, type View } from './view';
import { dofTest } from '../scenario/dofs';

/** All that a link, a step of a lesson or an entry of the library holds. */
export interface Screen {
  lab: Lab;
  scenario: Runnable;
  view: View;
}

/** The subject of a note that shows in every study of the structure. */
export const STRUCTURE = 'structure';

export function studyOn({ lab, view }: Omit<Screen, 'scenario'>): Study {
  const studies = studiesOf(lab);
  return studies.find(({ id }) => id === view[lab]) ?? studies[0];
}

export function homeOf({ analysis }: Scenario): Study {
  const shows = (study: Study) => study.kinds.includes(analysis.kind) && (study.opens?.(analysis) ?? true);
  return STUDIES.find(shows) ?? STUDIES[0];
}

/** The screen on which a scenario from a file is shown. */
export function homeScreen(scenario: Runnable): Screen {
  const study = homeOf(scenario);
  const view = { ...DEFAULT_VIEW, [study.lab]: study.id, ...study.toView?.(scenario.analysis, scenario) };
  return { lab: study.lab, scenario, view };
}

/** What a study is about, where that is not the scenario's structure. */
export const headingOf = (study: Study, scenario: Runnable): Heading | undefined =>
  study.heading?.(study.settings(scenario));

/** The subject of a note that belongs to this study, as it stands. */
export const subjectIn = (study: Study, scenario: Runnable) =>
  (headingOf(study, scenario) && study.subject) ?? study.id;

/** Unless the scenario says otherwise, its note is about whatever its analysis is of, or beside a mesh the structure. */
export function subjectOf(scenario: Runnable): string {
  const home = homeOf(scenario);
  return scenario.subject ?? (headingOf(home, scenario) && !home.subject ? home.id : STRUCTURE);
}

/** The title and the note that a study shows. */
export function titleIn(study: Study, scenario: Runnable): Heading {
  const [usual, subject] = [headingOf(study, scenario), subjectOf(scenario)];
  const isOwn = subject === subjectIn(study, scenario);
  if (usual && !isOwn) return usual;
  const { title = usual?.title ?? 'Untitled', note } = scenario;
  return { title, note: isOwn || subject === STRUCTURE ? note : undefined };
}

/** The scenario with a study's settings changed. That study's analysis becomes the one that the scenario asks for. */
export function withSettings<S extends object>(
  scenario: Runnable,
  study: Study<S>,
  change: Partial<S> = {},
): Runnable {
  const [analysis, ...own] = study.analyses({ ...study.settings(scenario), ...change });
  // A plain response has no settings to keep.
  const isKept = (other: Analysis) =>
    !study.kinds.includes(other.kind) && !isEqual(other, { kind: 'response' });
  const others = [...own, ...analysesIn(scenario).filter(isKept)];
  const otherAnalyses = others.length > 0 ? others : undefined;
  const next = { ...scenario, ...study.samples?.(scenario), analysis, otherAnalyses };
  return subjectOf(next) === subjectOf(scenario) ? next : { ...next, subject: subjectOf(scenario) };
}

/** The analysis that a study shows. */
export function shownBy<S extends object, A extends Analysis>(
  study: Study<S, A>,
  { scenario, view }: Omit<Screen, 'lab'>,
): A {
  return study.analyses({ ...study.settings(scenario), ...study.fromView?.(view) })[0];
}

/** The scenario that solves to what is on the screen, and that keeps the settings of every other study. */
export function asShown(screen: Screen): Runnable {
  const study = studyOn(screen);
  const { model, watch } = screen.scenario;
  const scenario = { ...screen.scenario, watch: watch?.filter(dofTest(model)) };
  return withSettings(scenario, study, study.fromView?.(screen.view));
}
