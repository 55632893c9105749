import type { ReactNode } from 'react';
import { Swatch } from '../controls/Swatch';
import type { Stroke } from './figure';

export interface LegendEntry extends Stroke {
  name: string;
  detail?: ReactNode;
}

export function Legend({ entries }: { entries: readonly LegendEntry[] }) {
  return (
    <ul className="legend">
      {entries.map(({ name, detail, color, dash, width }, i) => (
        <li key={i}>
          <Swatch color={color} dash={dash} width={width} />
          <span className="truncate">{name}</span>
          {detail && <span className="soft">{detail}</span>}
        </li>
      ))}
    </ul>
  );
}
