import { create } from 'zustand';
import { getOrCompute } from '../../math/lists';

/** The value of a design token, for a canvas or for Plotly, neither of which reads CSS variables. */
export type Palette = (token: string) => string;

function readPalette(): Palette {
  const known = new Map<string, string>();
  const style = getComputedStyle(document.documentElement);
  return (token) => getOrCompute(known, token, () => style.getPropertyValue(`--${token}`).trim());
}

const usePalettes = create(() => ({ palette: readPalette() }));

/** Call it when the tokens have changed. */
export const refreshPalette = () => usePalettes.setState({ palette: readPalette() });

export const usePalette = () => usePalettes(({ palette }) => palette);
