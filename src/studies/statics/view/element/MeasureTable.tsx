import type { Measures } from '../../../../engine/statics/continuum';
import { formatNumber } from '../../../../scenario/numbers';
import { Swatch } from '../../../../ui/controls/Swatch';
import { Row } from '../../../../ui/controls/Table';
import { COMPONENTS } from '../../components';
import { STRAINS, STRESSES, withoutRoundOff } from './comparison';

const GROUPS = [
  ['Strain', STRAINS],
  ['Stress / G', STRESSES],
] as const;

export function MeasureTable({ values }: { values: Measures }) {
  return (
    <div className="scroll" tabIndex={0}>
      <table className="table measures">
        {GROUPS.map(([title, measures]) => (
          <tbody key={title}>
            <tr className="soft">
              {[title, ...COMPONENTS.map(([name]) => name)].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
            {measures.map(({ key, name, color, dash }) => (
              <Row
                key={key}
                name={
                  <span className="row wraps">
                    <Swatch color={color} dash={dash} />
                    {name}
                  </span>
                }
                cells={COMPONENTS.map(([, index]) => formatNumber(withoutRoundOff(values[key][index])))}
              />
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}
