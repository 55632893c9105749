import { TriangleAlert } from 'lucide-react';
import { memo, type CSSProperties } from 'react';
import type { Verdict } from '../../model/stability';
import { integratorFor } from '../../engine/integrators/registry';
import type { ScenarioMethod } from '../../scenario/schema/method-schema';
import { hasOwnSteps } from '../../scenario/method-steps';
import { setParameter } from '../../state/methods';
import { setView, useIsNonlinear, useStore } from '../../state/store';
import { Button } from '../controls/Button';
import { Check, LabelledSelect } from '../controls/Fields';
import { Swatch } from '../controls/Swatch';
import type { MethodStyle } from '../method-style';
import { Loading } from '../layout/Loading';
import { onDemand } from '../layout/on-demand';
import { Control } from '../layout/parts';
import { ExplicitParts } from './ExplicitParts';
import { MethodSlider, slidersOf } from './MethodSlider';
import { MethodTools } from './MethodTools';
import { METHOD_PARAMETERS } from './method-parts';

const IterationControls = onDemand(() => import('./IterationControls'));
const MethodEditor = onDemand(() => import('./typed/MethodEditor'), <Loading />);
const StepControls = onDemand(() => import('./StepControls'));

interface Props extends MethodStyle {
  method: ScenarioMethod;
  index: number;
  isFocused: boolean;
  isOnly: boolean;
  /** The verdict's tone, and its sentence if there is trouble. */
  tone?: Verdict['tone'];
  trouble?: string;
  modeCount?: number;
}

export const MethodCard = memo(function MethodCard({
  method,
  index,
  name,
  color,
  dash,
  isFocused,
  isOnly,
  tone,
  trouble,
  modeCount,
}: Props) {
  const { scheme, values } = integratorFor(method);
  const isNonlinear = useIsNonlinear();
  const isWriting = useStore(({ view }) => view.writing === index) && !!scheme.program;
  const sliders = slidersOf(method).map((parameter) => (
    <MethodSlider key={parameter.key} {...{ parameter, index, color, modeCount }} />
  ));

  return (
    <div
      role="group"
      aria-label={`Method ${index + 1}`}
      className={`method ${isFocused && !isOnly ? 'focused' : ''} ${isWriting ? 'writing' : ''}`}
      style={{ '--tint': `var(--${color})` } as CSSProperties}
    >
      <header className="row">
        <Button
          look="quiet"
          className="method-name"
          title={`${name}: animate and explain this method`}
          aria-current={isFocused}
          onClick={() => setView({ focus: index })}
        >
          <Swatch color={color} dash={dash} />
          <span className="name">{name}</span>
        </Button>
        {trouble && (
          <TriangleAlert
            className="trouble"
            role="img"
            aria-label={tone === 'unstable' ? (isNonlinear ? 'Fails' : 'Unstable') : 'Cannot run'}
          >
            <title>{trouble}</title>
          </TriangleAlert>
        )}
        <MethodTools id={method.scheme} {...{ index, color, isOnly, isWriting }} />
      </header>
      <Control {...METHOD_PARAMETERS}>
        {hasOwnSteps(method) && <StepControls {...{ method, index, color }} />}
        {!isWriting && sliders}
        {scheme.flags?.map(({ key, label }) => (
          <Check
            key={key}
            value={values[key] === 1}
            onChange={(isOn) => setParameter(index, key, isOn || undefined)}
          >
            {label}
          </Check>
        ))}
        {scheme.choices?.map(({ key, label, options, names }) => (
          <LabelledSelect
            key={key}
            label={label}
            value={options[values[key]]}
            options={options.map((option, i) => [option, names[i]] as const)}
            onChange={(option) => setParameter(index, key, option)}
          />
        ))}
        {scheme.splitCriticalStep && <ExplicitParts />}
        {isNonlinear && <IterationControls method={method} index={index} />}
      </Control>
      {isWriting && (
        <MethodEditor {...{ method, index }}>
          <Control {...METHOD_PARAMETERS}>{sliders}</Control>
        </MethodEditor>
      )}
    </div>
  );
});
