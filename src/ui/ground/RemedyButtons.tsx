import type { Remedy } from '../../model/ground-cautions';
import { Button } from '../controls/Button';
import './ground.css';

export function RemedyButtons<A>({
  remedies = [],
  onApply,
}: {
  remedies?: Remedy<A>[];
  onApply: (analysis: A) => void;
}) {
  return remedies.map(({ label, analysis }) => (
    <Button key={label} onClick={() => onApply(analysis)}>
      {label}
    </Button>
  ));
}
