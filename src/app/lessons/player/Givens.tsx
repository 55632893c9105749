import { allowedBy } from '../../../lessons/judge';
import { controlsOf, moveBetween, parameterControl } from '../../../lessons/moves';
import { asPosed, type PosedStep } from '../../../lessons/posed-step';
import { formatValue } from '../../../lessons/texts';
import { symbolOf } from '../../../math/expression/greek';
import { useScenario } from '../../../state/store';
import { Alert } from '../../../ui/layout/Banner';

export function YourNumbers({ step: { variant, start } }: { step: PosedStep }) {
  const drawn = start.parameters?.filter(({ id }) => Object.hasOwn(variant, id)) ?? [];
  if (drawn.length === 0) return null;
  return (
    <ul className="your-numbers row wrap" aria-label="Your numbers">
      {drawn.map(({ id, value, unit }) => (
        <li key={id}>
          {symbolOf(id)} = {formatValue(value)} {unit}
        </li>
      ))}
    </ul>
  );
}

/** A number or a choice is about the step's own model, but an edit, Undo or Back may have put another on the page. */
export function OtherModelCaution({ step }: { step: PosedStep }) {
  const scenario = useScenario();
  const { questions, start } = step;
  if (!questions.some(({ kind }) => kind === 'number' || kind === 'choice')) return null;
  const ofModel = [
    'structure',
    'loads',
    'soil',
    ...(start.parameters ?? []).map(({ id }) => parameterControl(id)),
  ];
  const allowed = questions.flatMap((question) =>
    question.kind === 'goal' ? allowedBy(question, step) : [],
  );
  const changed = controlsOf(moveBetween(start, asPosed(step, scenario)), start);
  if (!changed.some((control) => ofModel.includes(control) && !allowed.includes(control))) return null;
  return (
    <Alert tone="caution">
      The questions are about the model as the step starts, and the page shows another. Start the step again
      to get it back.
    </Alert>
  );
}
