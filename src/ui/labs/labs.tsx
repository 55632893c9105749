import type { ComponentType } from 'react';
import type { Lab } from '../../scenario/link';
import { Loading } from '../shell/Loading';
import { onDemand } from '../shell/on-demand';
import { IntegrateLab } from './integrate/IntegrateLab';

export const LAB_VIEWS: Record<Lab, { name: string; Component: ComponentType }> = {
  integrate: { name: 'Integrate', Component: IntegrateLab },
  accuracy: { name: 'Accuracy', Component: onDemand(() => import('./accuracy/AccuracyLab'), <Loading />) },
  modes: { name: 'Modes', Component: onDemand(() => import('./modes/ModesLab'), <Loading />) },
  spectra: { name: 'Spectra', Component: onDemand(() => import('./spectra/SpectraLab'), <Loading />) },
  statics: { name: 'Statics', Component: onDemand(() => import('./statics/StaticsLab'), <Loading />) },
  ground: { name: 'Ground', Component: onDemand(() => import('./ground/GroundLab'), <Loading />) },
  solvers: { name: 'Solvers', Component: onDemand(() => import('./solvers/SolversLab'), <Loading />) },
};
