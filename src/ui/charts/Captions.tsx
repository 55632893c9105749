/** A card's title, legends and buttons stand outside its plots. The first two go into a picture that is saved. */
import { createContext, use, useMemo, useState, type ReactNode, type RefObject } from 'react';
import type { Reading } from '../layout/readings-on-page';
import { createRoster, type Roster } from '../roster';
import type { Size } from '../use-size';
import type { Figure, Stroke } from './figure';
import type { Palette } from './palette';

export interface LegendEntry extends Stroke {
  name: string;
  detail?: string | false;
  /** The reading with which the detail is left out. */
  reading?: Reading;
}

export interface ShownChart {
  label: string;
  figure: Figure;
  size: Size;
  palette: Palette;
}

export interface Captions {
  title?: string;
  /** A chart is read only when it is saved, so the card's menu need not render again as the curves move. */
  charts: Roster<{ label: string; shown: RefObject<ShownChart> }>;
  legends: Roster<readonly LegendEntry[]>;
  /** One for each chart that is zoomed. */
  zoomResets: Roster<() => void>;
}

const CaptionsContext = createContext<Captions | undefined>(undefined);

export function CaptionScope({ title, children }: { title?: string; children: ReactNode }) {
  const [rosters] = useState<Captions>(() => ({
    charts: createRoster(),
    legends: createRoster(),
    zoomResets: createRoster(),
  }));
  const captions = useMemo(() => ({ ...rosters, title }), [rosters, title]);
  return <CaptionsContext value={captions}>{children}</CaptionsContext>;
}

export const useCaptions = () => use(CaptionsContext);
