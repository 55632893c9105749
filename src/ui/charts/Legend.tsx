import { Swatch } from '../controls/Swatch';
import { useReadings } from '../layout/readings';
import { useMembership } from '../roster';
import { useCaptions, type LegendEntry } from './Captions';

export function Legend({ entries: all }: { entries: readonly LegendEntry[] }) {
  const shows = useReadings(all.map(({ reading }) => reading));
  const entries = all.map((entry) => (shows(entry.reading) ? entry : { ...entry, detail: undefined }));
  useMembership(useCaptions()?.legends, entries);
  return (
    <ul className="legend">
      {entries.map(({ name, detail, color, dash, width }, i) => (
        <li key={i}>
          <Swatch color={color} dash={dash} width={width} />
          <span className="name">{name}</span>
          {detail && <span className="soft">{detail}</span>}
        </li>
      ))}
    </ul>
  );
}
