/**
 * A bar with a length, a wave speed and an axial stiffness EA of 1. From t = 0 a unit force pushes on its end at
 * x = 0. The other end is fixed. Compression counts as positive.
 */
import type { Runnable } from '../../scenario/examples/shorthand';
import type { WavesAnalysis } from './study';

export type BarSettings = Required<Omit<WavesAnalysis, 'kind'>>;

export function barSettings({
  courant = 0.8,
  elements = 100,
  massMatrix = 'lumped',
  transits = 2,
}: WavesAnalysis): BarSettings {
  return { courant, elements, massMatrix, transits };
}

/** What the slider and the chart of the ringing cover. */
export const COURANT_RANGE = [0.1, 3] as const;

export function loadedBar({
  elements,
  massMatrix,
}: Pick<BarSettings, 'elements' | 'massMatrix'>): Pick<Runnable, 'model' | 'loads'> {
  return {
    model: {
      kind: 'frame',
      massMatrix,
      nodes: [
        { id: 'A', x: 0, y: 0, fix: ['y'] },
        { id: 'B', x: 1, y: 0, fix: ['x', 'y'] },
      ],
      sections: [{ id: 'bar', E: 1, A: 1, I: 1, density: 1 }],
      members: [{ from: 'A', to: 'B', section: 'bar', type: 'truss', divisions: elements, explicit: true }],
    },
    loads: [{ at: 'A.x', scale: 1, history: { kind: 'constant' } }],
  };
}

/**
 * D'Alembert's solution: the stress is 1 from the load to the front, and `beyond` from there on. The fixed end
 * doubles a front, the loaded end reverses it, and all repeats after four transits.
 */
export function exactFront(time: number): { position: number; beyond: number } {
  const phase = time % 4;
  return { position: 1 - Math.abs((phase % 2) - 1), beyond: phase >= 1 && phase < 3 ? 2 : 0 };
}
