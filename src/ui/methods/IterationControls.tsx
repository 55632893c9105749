import { Settings2 } from 'lucide-react';
import { integratorFor, iterationOf, takesIteration } from '../../engine/integrators/registry';
import { ITERATION_KINDS, NORMS, type Iteration, type IterationKind } from '../../engine/nonlinear/iteration';
import type { ScenarioMethod } from '../../scenario/schema/method-schema';
import { iterationSchema } from '../../scenario/schema/nonlinear-schema';
import { setIteration } from '../../state/methods';
import { bindTo } from '../bind';
import { Button } from '../controls/Button';
import { Check, Checks, LabelledNumber, Select } from '../controls/Fields';
import { Flyout } from '../controls/Popups';

const KINDS = Object.entries(ITERATION_KINDS) as [IterationKind, string][];

/** How a method finds equilibrium in a nonlinear model. A method that does not iterate shows nothing. */
export default function IterationControls({ method, index }: { method: ScenarioMethod; index: number }) {
  const { scheme } = integratorFor(method);
  const iteration = iterationOf(method);
  const { kind, norms } = iteration;
  if (!takesIteration(method)) return null;
  const set = (change: Partial<Iteration>) => setIteration(index, change);
  const bind = bindTo(iteration, set);
  const halves = !scheme.isMultistep && !method.adaptive;

  const kinds = KINDS.filter(
    ([each]) => each !== 'operator-splitting' || scheme.splitsOperator || each === kind,
  );
  const check = (key: 'lineSearch' | 'predictor' | 'autoUpdate' | 'growth', text: string) => (
    <Check {...bind(key)}>{text}</Check>
  );
  const number = (key: 'relaxation' | 'tolerance' | 'maxIterations' | 'bisections', label: string) => (
    <LabelledNumber label={label} rule={iterationSchema.shape[key].unwrap()} {...bind(key)} />
  );

  return (
    <div className="row iteration">
      <Select label="Iteration" options={kinds} {...bind('kind')} />
      <Flyout
        label="Iteration options"
        trigger={
          <Button
            look="quiet"
            icon={Settings2}
            label="Iteration options"
            disabled={kind === 'operator-splitting'}
          />
        }
      >
        <div className="iteration-options stack">
          <h3>Iteration options</h3>
          {check('lineSearch', 'Line search along each correction')}
          {check('predictor', 'Enhanced predictor: repeat the last increment')}
          {kind !== 'newton' && check('autoUpdate', 'Update the stiffness when progress is slow')}
          {halves && check('growth', 'Let a halved step grow back')}
          <div className="row">
            <span className="soft">Norms</span>
            <Checks
              value={norms}
              options={NORMS}
              onChange={(next) => next.length > 0 && set({ norms: next })}
            />
          </div>
          <div className="field-pairs">
            {number('tolerance', 'Tolerance')}
            {number('maxIterations', 'Maximum iterations')}
            {number('relaxation', 'Over-relaxation (try 1.2)')}
            {halves && number('bisections', 'Maximum step halvings')}
          </div>
        </div>
      </Flyout>
    </div>
  );
}
