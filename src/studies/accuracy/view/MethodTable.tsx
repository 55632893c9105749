import { CurveName } from '../../../ui/controls/Swatch';
import type { MethodStyle } from '../../../ui/method-style';
import { Row, ScrollingTable } from '../../../ui/controls/Table';

interface Props {
  headings: string[];
  styles: MethodStyle[];
  rows: string[][];
}

/** A row of text for each method. */
export function MethodTable({ headings, styles, rows }: Props) {
  return (
    <ScrollingTable headings={['Method', ...headings]}>
      {rows.map((cells, i) => (
        <Row key={i} name={<CurveName {...styles[i]} />} cells={cells} />
      ))}
    </ScrollingTable>
  );
}
