import { lazy, type ComponentType } from 'react';
import type { Lab } from '../../scenario/link';
import { IntegrateLab } from './integrate/IntegrateLab';

export const LAB_VIEWS: Record<Lab, { name: string; Component: ComponentType }> = {
  integrate: { name: 'Integrate', Component: IntegrateLab },
  accuracy: { name: 'Accuracy', Component: lazy(() => import('./accuracy/AccuracyLab')) },
  modes: { name: 'Modes', Component: lazy(() => import('./modes/ModesLab')) },
  spectra: { name: 'Spectra', Component: lazy(() => import('./spectra/SpectraLab')) },
};
