/** Every study. Within a lab they stand in this order, and the first is the one that the lab opens on. */
import type { Study } from '../scenario/definition';
import type { Lab } from '../scenario/links/link';
import accuracy from '../studies/accuracy/study';
import massScaling from '../studies/mass-scaling/study';
import modes from '../studies/modes/study';
import oscillator from '../studies/oscillator/study';
import response from '../studies/response/study';
import site from '../studies/site/study';
import slope from '../studies/slope/study';
import soilStructure from '../studies/soil-structure/study';
import solvers from '../studies/solvers/study';
import spectra from '../studies/spectra/study';
import statics from '../studies/statics/study';
import sweep from '../studies/sweep/study';
import waves from '../studies/waves/study';

/** By the name of its folder: the schemas of its analyses, its fields of the view, and its studies. */
export const FOLDERS = {
  response,
  accuracy,
  waves,
  'mass-scaling': massScaling,
  modes,
  spectra,
  oscillator,
  sweep,
  statics,
  site,
  'soil-structure': soilStructure,
  slope,
  solvers,
};

export const STUDIES = Object.values(FOLDERS).flatMap(({ studies }): Study[] => studies);

export const studiesOf = (lab: Lab) => STUDIES.filter((study) => study.lab === lab);

export function studyById(id: string): Study {
  const study = STUDIES.find((candidate) => candidate.id === id);
  if (!study) throw new Error(`There is no study ${id}.`);
  return study;
}
