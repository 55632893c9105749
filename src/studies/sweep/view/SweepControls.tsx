import { real } from '../../../scenario/schema/fields';
import { useScenario } from '../../../state/store';
import { useSettings } from '../../../state/study';
import { bindTo } from '../../../ui/bind';
import { Check, LabelledNumber, LabelledSelect } from '../../../ui/controls/Fields';
import { Control } from '../../../ui/layout/parts';
import { TimeControls } from '../../../ui/methods/TimeControls';
import { QuantityFields } from '../../../ui/quantities/QuantityFields';
import { WindowFields } from '../../../ui/quantities/WindowFields';
import { freeParameters, SWEEP, sweepOf, valueCount, type SweepAnalysis } from '../study';
import { valuesOf } from '../values';

export function SweepControls() {
  const scenario = useScenario();
  const [settings, set] = useSettings(SWEEP);
  const { parameter = '', quantity = '', window = {} } = settings;
  const values = valuesOf(settings);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  // A range takes the place of a file's own list of values.
  const respace = (change: Partial<SweepAnalysis>) =>
    set({ values: undefined, range: [low, high], count: Math.max(values.length, 2), ...change });
  return (
    <>
      <Control id="sweep-range" name="Parameter and range">
        <h3>Against</h3>
        <LabelledSelect
          label="Parameter"
          value={parameter}
          options={freeParameters(scenario).map(({ id }) => id)}
          onChange={(id) => set(sweepOf(scenario, id))}
        />
        <p className="soft">
          To sweep another number, press Edit and type a name in its field, as in td = 0.5.
        </p>
        <div className="row">
          <LabelledNumber
            label="From"
            value={low}
            rule={real.lt(high)}
            onChange={(next) => respace({ range: [next, high] })}
          />
          <LabelledNumber
            label="To"
            value={high}
            rule={real.gt(low)}
            onChange={(next) => respace({ range: [low, next] })}
          />
          <LabelledNumber
            label="Values"
            value={values.length}
            rule={valueCount}
            onChange={(count) => respace({ count })}
          />
        </div>
        {low > 0 && (
          <Check value={!!settings.log} onChange={(log) => respace({ log })}>
            Logarithmic
          </Check>
        )}
      </Control>
      <Control id="quantity" name="Quantity">
        <h3>The peak</h3>
        <QuantityFields value={quantity} onChange={(next) => set({ quantity: next })} />
        <WindowFields value={window} onChange={(change) => set({ window: { ...window, ...change } })} />
        <Check {...bindTo(settings, set)('dynamicFactor', false)}>Divide by the static peak</Check>
      </Control>
      <Control id="dt" name="Δt">
        <TimeControls />
      </Control>
    </>
  );
}
