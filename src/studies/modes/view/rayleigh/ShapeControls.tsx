import type { FrameModel } from '../../../../scenario/schema/model-schema';
import { formatNumber } from '../../../../scenario/numbers';
import { useScenario } from '../../../../state/store';
import { useSettings } from '../../../../state/study';
import { problemOfEdit } from '../../../../ui/controls/commit-number';
import { LabelledNumber, LabelledSegments, LabelledText } from '../../../../ui/controls/Fields';
import { Control } from '../../../../ui/layout/parts';
import type { RayleighResult } from '../../analysis/rayleigh';
import { shapeFormula } from '../../shape-formula';
import { RAYLEIGH, type AssumedShape } from '../../study';
import { useShapeValues } from './use-shape-values';

type Formula = Extract<AssumedShape, { kind: 'formula' }>;

/** The textbook's guess: a quarter of a cosine from a clamped end, or half a sine between two supports. */
function startingFormula({ nodes }: FrameModel, direction: 'x' | 'y'): Formula {
  const along = direction === 'x' ? 'y' : 'x';
  const places = nodes.map((node) => node[along]).sort((a, b) => a - b);
  const [low, high] = [places[0], places[places.length - 1]];
  if (low === high) return { kind: 'formula', [direction]: direction };
  const isHeldAt = (place: number) =>
    nodes.some((node) => node[along] === place && node.fix?.includes(direction));
  const from = isHeldAt(low) ? low : high;
  const offset = from === 0 ? along : `(${along} ${from > 0 ? '-' : '+'} ${Math.abs(from)})`;
  const angle = `pi*${offset}/`;
  const span = (times: number) => formatNumber(times * (high - low), 10);
  const isSpan = isHeldAt(low) && isHeldAt(high);
  return { kind: 'formula', [direction]: isSpan ? `sin(${angle}${span(1)})` : `1 - cos(${angle}${span(2)})` };
}

function FormulaFields({ shape }: { shape: Formula }) {
  const scenario = useScenario();
  const [, set] = useSettings(RAYLEIGH);
  return (
    <>
      {(['x', 'y'] as const).map((direction) => (
        <LabelledText
          key={direction}
          label={`Displacement along ${direction}`}
          placeholder="It follows statically"
          value={shape[direction] ?? ''}
          onCommit={(text) =>
            problemOfEdit(() => {
              if (text.trim()) shapeFormula(text, scenario);
              set({ shape: { ...shape, [direction]: text.trim() || undefined } });
            })
          }
        />
      ))}
      <p className="soft">Write it in x, y and the parameters. The rotations are its slope.</p>
    </>
  );
}

export function ShapeControls({ result }: { result?: RayleighResult }) {
  const { model } = useScenario();
  const [settings, set] = useSettings(RAYLEIGH);
  const shape: AssumedShape = settings.shape ?? { kind: 'weights' };
  const { values, shown, setValues, setValue, clear } = useShapeValues(result);
  const isFrame = model.kind === 'frame';
  const direction = (shape.kind === 'weights' ? shape.direction : undefined) ?? result?.direction ?? 'x';
  function choose(kind: AssumedShape['kind']): void {
    if (kind === 'values') setValues(values);
    else set({ shape: kind === 'formula' && isFrame ? startingFormula(model, direction) : undefined });
  }
  return (
    <Control id="shape" name="Assumed shape">
      <LabelledSegments
        label="Assumed shape"
        value={shape.kind}
        options={[
          ['weights', 'Weights'],
          ['values', 'Numbers'],
          ...(isFrame ? [['formula', 'Formula'] as const] : []),
        ]}
        onChange={choose}
      />
      {shape.kind === 'weights' && (
        <>
          {isFrame && (
            <LabelledSegments
              label="The weights act along"
              value={direction}
              options={['x', 'y']}
              onChange={(next) => set({ shape: { kind: 'weights', direction: next } })}
            />
          )}
          <p className="soft">
            The static deflection under the weights, applied in the direction of the motion.
          </p>
        </>
      )}
      {shape.kind === 'formula' && <FormulaFields shape={shape} />}
      {shape.kind === 'values' && (
        <>
          <div className="shape-values">
            {Object.keys({ ...shown, ...values }).map((dof) => (
              <LabelledNumber
                key={dof}
                label={dof}
                value={values[dof]}
                placeholder={dof in shown ? formatNumber(shown[dof], 3) : undefined}
                onChange={(value) => setValue(dof, value)}
                onClear={() => clear(dof)}
              />
            ))}
          </div>
          <p className="soft">A DOF without a number follows the others statically.</p>
        </>
      )}
    </Control>
  );
}
