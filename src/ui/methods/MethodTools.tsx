import { Check, ChevronDown, Info, Pencil, X } from 'lucide-react';
import { memo } from 'react';
import { integratorFor, SCHEMES, type Method, type SchemeId } from '../../engine/integrators/registry';
import { copyOf } from '../../engine/integrators/typed/copies';
import { METHOD_COLORS } from '../../scenario/schema/method-schema';
import { addMethod, removeMethod, replaceMethod } from '../../state/methods';
import { setView, useScenario, useStore } from '../../state/store';
import { Button } from '../controls/Button';
import { Flyout, Menu } from '../controls/Popups';
import { onDemand } from '../layout/on-demand';
import { Control, useIsShown } from '../layout/parts';
import { showNotices } from '../../state/notices';
import { undo } from '../../state/undo';
import { methodMenu } from './method-menu';
import { isFolded, MethodSlider } from './MethodSlider';
import { METHOD_CHOICE, METHOD_PARAMETERS } from './method-parts';
import { COPY_PART } from '../../lessons/parts';

const Tex = onDemand(() => import('../controls/Tex'));

interface Props {
  id: Method['scheme'];
  index: number;
  color: string;
  isOnly: boolean;
  isWriting: boolean;
}

/** The copy stands beside the method, or in its place if there is no room. Typed lines take fixed steps only. */
function editCopy(index: number): void {
  const { methods } = useStore.getState().scenario;
  const { step } = methods[index];
  const copy = { ...copyOf(methods[index]), scheme: 'custom' as const, step, adaptive: undefined };
  if (methods.length < METHOD_COLORS) return addMethod(copy);
  replaceMethod(index, copy);
  showNotices({
    tone: 'info',
    text: `The list holds ${METHOD_COLORS} methods, so the copy has taken the place of the original.`,
    action: { label: 'Undo', run: undo },
  });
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

function About({ id, index, color }: { id: SchemeId; index: number; color: string }) {
  const { name, summary, equations, parameters } = SCHEMES[id];
  return (
    <Flyout label={`About ${name}`} trigger={<Button look="quiet" icon={Info} label="Equations" />}>
      <h3>{name}</h3>
      <p>{summary}</p>
      <Provenance index={index} />
      {equations.map((equation) => (
        <Tex key={equation}>{equation}</Tex>
      ))}
      <Control {...METHOD_PARAMETERS}>
        {parameters.filter(isFolded).map((parameter) => (
          <MethodSlider key={parameter.key} {...{ parameter, index, color }} />
        ))}
      </Control>
    </Flyout>
  );
}

/** Menus are costly to render, and these do not change while a slider moves. */
export const MethodTools = memo(function MethodTools({ id, index, color, isOnly, isWriting }: Props) {
  const canCopy = useIsShown(COPY_PART) && (id === 'custom' || SCHEMES[id].lines);
  const copy = canCopy ? [{ text: 'Edit a copy', onSelect: () => editCopy(index) }] : [];
  return (
    <>
      <Control {...METHOD_CHOICE}>
        <Menu
          trigger={<Button look="quiet" icon={ChevronDown} label="Change the method" />}
          groups={methodMenu((next) => replaceMethod(index, next), ...copy)}
        />
      </Control>
      {id === 'custom' ? (
        <Button
          look="quiet"
          icon={isWriting ? Check : Pencil}
          label={isWriting ? 'Close the editor' : 'Edit the lines'}
          onClick={() => setView({ writing: isWriting ? undefined : index, focus: index })}
        />
      ) : (
        <About {...{ id, index, color }} />
      )}
      <Control {...METHOD_CHOICE}>
        <Button
          look="quiet"
          icon={X}
          label="Remove the method"
          disabled={isOnly}
          onClick={() => removeMethod(index)}
        />
      </Control>
    </>
  );
});
