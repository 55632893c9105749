import { formatNumber } from '../../../../scenario/numbers';
import { count } from '../../../../scenario/schema/fields';
import { unitsOf } from '../../../../scenario/units';
import { useScenario } from '../../../../state/store';
import { useSettings } from '../../../../state/study';
import { LabelledSegments, Select } from '../../../../ui/controls/Fields';
import { Setting } from '../../../../ui/controls/sliders/Setting';
import { linearScale } from '../../../../ui/controls/sliders/slider-scale';
import { Control } from '../../../../ui/layout/parts';
import { useViewField } from '../../../../ui/view-fields';
import type { MatricesResult } from '../../analysis/matrices';
import { MATRICES } from '../../study';

export function ElementControls({ result }: { result?: MatricesResult }) {
  const { length: unit } = unitsOf(useScenario());
  const [{ element: asked = 1 }, set] = useSettings(MATRICES);
  const { value: axes = 'global', onChange: setAxes } = useViewField('elementAxes');
  const { element, elementCount = 0, detail } = result ?? {};
  if (!element) return null;
  const choice = { value: Math.min(asked, elementCount), onChange: (next: number) => set({ element: next }) };
  const { length, degrees } = element;
  return (
    <Control id="element" name="Element">
      <Setting
        label="Element"
        symbol="No."
        {...choice}
        rule={count.max(elementCount)}
        scale={linearScale(1, Math.max(2, elementCount), 1)}
      />
      {detail?.names && (
        <Select
          label="Element by name"
          {...choice}
          options={detail.names.map((name, i) => [i + 1, name] as const)}
        />
      )}
      {element.local && (
        <LabelledSegments
          label="Show its matrix in"
          value={axes}
          options={[
            ['local', 'Local axes'],
            ['global', 'Global axes'],
          ]}
          onChange={setAxes}
        />
      )}
      {length !== undefined && degrees !== undefined && (
        <p className="soft">
          It is {formatNumber(length, 5)} {unit} long, at {formatNumber(degrees, 4)}° to the x axis. Its axis
          u runs from end 1 to end 2, and v lies 90° anticlockwise from u. In global axes its matrix is R
          <sup>T</sup>kR, where R turns x and y into u and v.
        </p>
      )}
    </Control>
  );
}
