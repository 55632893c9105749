import { useSyncExternalStore } from 'react';

/** The value of a design token, for a canvas or for Plotly, neither of which reads CSS variables. */
export type Palette = (token: string) => string;

const dark = matchMedia('(prefers-color-scheme: dark)');

function readPalette(): Palette {
  const known = new Map<string, string>();
  return (token) => {
    const value =
      known.get(token) ?? getComputedStyle(document.documentElement).getPropertyValue(`--${token}`).trim();
    known.set(token, value);
    return value;
  };
}

let current = readPalette();
dark.addEventListener('change', () => (current = readPalette()));

function subscribe(onChange: () => void): () => void {
  dark.addEventListener('change', onChange);
  return () => dark.removeEventListener('change', onChange);
}

export const usePalette = () => useSyncExternalStore(subscribe, () => current);
