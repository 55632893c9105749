import { create } from 'zustand';

/** The value of a design token, for a canvas or for Plotly, neither of which reads CSS variables. */
export type Palette = (token: string) => string;

function readPalette(): Palette {
  const known = new Map<string, string>();
  return (token) => {
    const value =
      known.get(token) ?? getComputedStyle(document.documentElement).getPropertyValue(`--${token}`).trim();
    known.set(token, value);
    return value;
  };
}

const usePalettes = create(() => ({ palette: readPalette() }));

/** Call it when the tokens have changed. */
export const refreshPalette = () => usePalettes.setState({ palette: readPalette() });

export const usePalette = () => usePalettes(({ palette }) => palette);
