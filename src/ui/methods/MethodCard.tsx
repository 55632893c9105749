import { ChevronDown, Info, RotateCcw, TriangleAlert, X } from 'lucide-react';
import { type CSSProperties } from 'react';
import type { Verdict } from '../../analyses/stability';
import { integratorFor } from '../../engine/integrators/registry';
import type { Parameter } from '../../engine/integrators/scheme';
import { parameterRule, type ScenarioMethod } from '../../scenario/method-schema';
import { removeMethod, replaceMethod, setParameter } from '../../state/methods';
import { setView, useIsNonlinear } from '../../state/store';
import { Button } from '../controls/Button';
import { CountSlider } from '../controls/CountSlider';
import { Check, LabelledSelect } from '../controls/Fields';
import { ParameterSlider } from '../controls/ParameterSlider';
import { Flyout, Menu } from '../controls/Popups';
import { linearScale } from '../controls/slider-scale';
import { Swatch } from '../controls/Swatch';
import type { MethodStyle } from '../method-style';
import { onDemand } from '../shell/on-demand';
import { ExplicitParts } from './ExplicitParts';
import { methodMenu } from './method-menu';

const IterationControls = onDemand(() => import('./IterationControls'));
const Tex = onDemand(() => import('../controls/Tex'));

interface Props {
  method: ScenarioMethod;
  index: number;
  style: MethodStyle;
  isFocused: boolean;
  isOnly: boolean;
  verdict?: Verdict;
  modeCount?: number;
}

export function MethodCard({ method, index, style, isFocused, isOnly, verdict, modeCount }: Props) {
  const { scheme, values } = integratorFor(method);
  const { name, color, dash } = style;
  const isNonlinear = useIsNonlinear();
  const isGiven = ({ key, countsModes }: Parameter) => countsModes || method[key] !== undefined;

  function slider(parameter: Parameter) {
    const { key, symbol, meaning, snaps, derive } = parameter;
    if (parameter.countsModes)
      return (
        <CountSlider
          key={key}
          {...{ symbol, meaning, color }}
          value={values[key]}
          most={modeCount}
          onChange={(value) => setParameter(index, key, value)}
        />
      );
    return (
      <ParameterSlider
        key={key}
        label={symbol}
        {...{ symbol, meaning, snaps, color }}
        value={values[key]}
        scale={linearScale(...parameter.slider)}
        rule={parameterRule(parameter)}
        onChange={(value) => setParameter(index, key, value)}
      >
        {derive && isGiven(parameter) && (
          <Button
            look="quiet"
            icon={RotateCcw}
            label={`Let ${symbol} follow the method again`}
            onClick={() => setParameter(index, key)}
          />
        )}
      </ParameterSlider>
    );
  }

  return (
    <div
      role="group"
      aria-label={`Method ${index + 1}`}
      className={`method ${isFocused && !isOnly ? 'focused' : ''}`}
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
          <span className="truncate">{name}</span>
        </Button>
        {verdict && verdict.tone !== 'stable' && (
          <TriangleAlert
            className="trouble"
            role="img"
            aria-label={verdict.tone === 'unstable' ? (isNonlinear ? 'Fails' : 'Unstable') : 'Cannot run'}
          >
            <title>{verdict.sentence}</title>
          </TriangleAlert>
        )}
        <Menu
          trigger={<Button look="quiet" icon={ChevronDown} label="Change the method" />}
          groups={methodMenu((next) => replaceMethod(index, next))}
        />
        <Flyout
          label={`About ${scheme.name}`}
          trigger={<Button look="quiet" icon={Info} label="Equations" />}
        >
          <h3>{scheme.name}</h3>
          <p>{scheme.summary}</p>

          {scheme.equations.map((equation) => (
            <Tex key={equation}>{equation}</Tex>
          ))}

          {scheme.parameters.filter(({ derive, countsModes }) => derive && !countsModes).map(slider)}
        </Flyout>
        <Button
          look="quiet"
          icon={X}
          label="Remove the method"
          disabled={isOnly}
          onClick={() => removeMethod(index)}
        />
      </header>
      {scheme.parameters.filter(isGiven).map(slider)}
      {scheme.flags?.map(({ key, label }) => (
        <Check
          key={key}
          checked={values[key] === 1}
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
    </div>
  );
}
