import { ChevronDown, Info, X } from 'lucide-react';
import { memo } from 'react';
import { integratorFor, SCHEMES, type SchemeId } from '../../engine/integrators/registry';
import { removeMethod, replaceMethod } from '../../state/methods';
import { useScenario } from '../../state/store';
import { Button } from '../controls/Button';
import { Flyout, Menu } from '../controls/Popups';
import { onDemand } from '../layout/on-demand';
import { methodMenu } from './method-menu';
import { MethodSlider } from './MethodSlider';

const Tex = onDemand(() => import('../controls/Tex'));

interface Props {
  id: SchemeId;
  index: number;
  color: string;
  isOnly: boolean;
}

function Provenance({ index }: { index: number }) {
  const method = useScenario().methods.at(index);
  if (!method) return null;
  const { scheme, values } = integratorFor(method);
  const order = scheme.order(values);
  return (
    <p className="soft">
      {order < Infinity && `With these settings its order is ${order}. `}Source: {scheme.source}.
    </p>
  );
}

/** Menus are costly to render, and these do not change while a slider moves. */
export const MethodTools = memo(function MethodTools({ id, index, color, isOnly }: Props) {
  const { name, summary, equations, parameters } = SCHEMES[id];
  return (
    <>
      <Menu
        trigger={<Button look="quiet" icon={ChevronDown} label="Change the method" />}
        groups={methodMenu((next) => replaceMethod(index, next))}
      />
      <Flyout label={`About ${name}`} trigger={<Button look="quiet" icon={Info} label="Equations" />}>
        <h3>{name}</h3>
        <p>{summary}</p>
        <Provenance index={index} />
        {equations.map((equation) => (
          <Tex key={equation}>{equation}</Tex>
        ))}
        {parameters
          .filter(({ derive, countsModes, isAlwaysShown }) => derive && !countsModes && !isAlwaysShown)
          .map((parameter) => (
            <MethodSlider key={parameter.key} {...{ parameter, index, color }} />
          ))}
      </Flyout>
      <Button
        look="quiet"
        icon={X}
        label="Remove the method"
        disabled={isOnly}
        onClick={() => removeMethod(index)}
      />
    </>
  );
});
