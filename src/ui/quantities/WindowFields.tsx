import { nonNegative, positive } from '../../scenario/schema/fields';
import { NumberField } from '../controls/NumberField';
import './quantities.css';
import type { TimeWindow } from '../../engine/spectra/window';

/** The part of a run over which peaks are taken. */
export function WindowFields({
  value: { from = 0, until },
  onChange,
}: {
  value: TimeWindow;
  onChange: (change: TimeWindow) => void;
}) {
  return (
    <span className="row time-window">
      <span className="soft">from</span>
      <NumberField
        label="Peaks from (s)"
        value={from}
        rule={until ? nonNegative.lt(until) : nonNegative}
        onChange={(next) => onChange({ from: next || undefined })}
      />
      <span className="soft">to</span>
      <NumberField
        label="Peaks until (s)"
        placeholder="end"
        value={until}
        rule={positive.gt(from)}
        onChange={(next) => onChange({ until: next })}
        onClear={() => onChange({ until: undefined })}
      />
      <span className="soft">s</span>
    </span>
  );
}
