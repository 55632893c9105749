import { maxAbs } from '../../engine/linalg/vector';
import { UNIT_NAMES } from '../../records/record';
import { formatNumber } from '../../scenario/numbers';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Popups';
import { shakeWith, usePendingRecord } from './open-record';

export function RecordDialog() {
  const pending = usePendingRecord();
  if (!pending) return null;
  const { name, record } = pending;
  const close = () => usePendingRecord.setState(undefined, true);
  return (
    <Dialog title="Which unit is this record in?" width={440} onClose={close}>
      <p>
        {name} does not say. Its largest value is {formatNumber(maxAbs(record.values))}.
      </p>
      <div className="row wrap">
        {UNIT_NAMES.map((unit) => (
          <Button
            key={unit}
            onClick={() => {
              close();
              shakeWith(name, record, unit);
            }}
          >
            {unit.replace('2', '²')}
          </Button>
        ))}
      </div>
    </Dialog>
  );
}
