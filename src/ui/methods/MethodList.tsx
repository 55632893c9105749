import { Plus } from 'lucide-react';
import type { Verdict } from '../../model/stability';
import { METHOD_COLORS } from '../../scenario/schema/method-schema';
import { addMethod } from '../../state/methods';
import { useFocus, useStore } from '../../state/store';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Popups';
import { methodStyles } from '../method-style';
import { Control } from '../layout/parts';
import { useReading } from '../layout/readings';
import { methodMenu } from './method-menu';
import { MethodCard } from './MethodCard';
import './methods.css';
import { METHOD_CHOICE } from './method-parts';

const ADD_MENU = (
  <Menu
    trigger={
      <Button look="quiet" icon={Plus}>
        Add a method
      </Button>
    }
    groups={methodMenu(addMethod)}
  />
);

export function MethodList({ verdicts = [], modeCount }: { verdicts?: Verdict[]; modeCount?: number }) {
  const methods = useStore((state) => state.scenario.methods);
  const focus = useFocus();
  const styles = methodStyles(methods);
  const showsLimits = useReading('critical-step');
  const troubles = verdicts.map(({ tone, sentence }) =>
    tone === 'refused' || (tone === 'unstable' && showsLimits) ? sentence : undefined,
  );
  return (
    <div className="stack method-list">
      {methods.map((method, i) => (
        <MethodCard
          key={i}
          method={method}
          index={i}
          {...styles[i]}
          isFocused={i === focus}
          isOnly={methods.length === 1}
          tone={verdicts.at(i)?.tone}
          trouble={troubles.at(i)}
          modeCount={modeCount}
        />
      ))}
      {methods.length < METHOD_COLORS && <Control {...METHOD_CHOICE}>{ADD_MENU}</Control>}
    </div>
  );
}
