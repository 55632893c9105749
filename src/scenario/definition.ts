/**
 * What defines a study. Routes, links, saved files, CSV, lessons and the command line all derive from this.
 *
 * A scenario holds every study's settings, as analyses. `settings` reads them, and `analyses` writes them back.
 */
import type { Runnable } from './examples/shorthand';
import type { Lab } from './links/link';
import type { Analysis, Scenario } from './schema/schema';

export interface Heading {
  title: string;
  note?: string;
}

export interface Study<Settings extends object = object, Shown extends Analysis = Analysis> {
  /** Its name in links and files. */
  id: string;
  lab: Lab;
  name: string;
  /** The kinds of analysis that it shows. */
  kinds: string[];
  /** Where studies share a kind: whether a file with this analysis opens here. */
  opens?(analysis: Analysis): boolean;
  settings(scenario: Runnable): Settings;
  /** The first is the one that the study shows, exports and saves. Any others hold the rest of the settings. */
  analyses(settings: Settings): [Shown, ...Analysis[]];
  /** The settings that follow from the view, such as an output that only one tab needs. */
  fromView?(view: object): Partial<Settings>;
  /** The view in which a file's analysis is seen. */
  toView?(analysis: Analysis, scenario: Runnable): object;
  /** The settings and fields of the view that a link can set by name. */
  linkKeys?: string[];
  /** What the study is about, where that is not the scenario's structure. */
  heading?(settings: Settings): Heading | undefined;
  /** What a scenario calls that as the `subject` of its note, if studies share it. Otherwise it is the id. */
  subject?: string;
  /** What stands in for the parts that the scenario lacks, until an edit writes it in. */
  samples?(scenario: Runnable): Partial<Runnable>;
}

export const defineStudy = <Settings extends object, Shown extends Analysis>(study: Study<Settings, Shown>) =>
  study;

/** The latest first. */
export const analysesIn = ({ analysis, otherAnalyses = [] }: Scenario) => [analysis, ...otherAnalyses];

/** Of these kinds, the analysis that was edited last. */
export function latest<A extends Analysis>(scenario: Scenario, ...kinds: A['kind'][]): A | undefined {
  return analysesIn(scenario).find((analysis): analysis is A => kinds.includes(analysis.kind));
}

/** The parts of a study whose settings are just one analysis. `usual` stands in where the scenario has none. */
export function oneAnalysis<A extends Analysis>(usual: A, ...otherKinds: A['kind'][]) {
  const kinds = [usual.kind, ...otherKinds];
  return {
    kinds,
    settings: (scenario: Runnable) => latest<A>(scenario, ...kinds) ?? usual,
    analyses: (analysis: A): [A] => [analysis],
  };
}
