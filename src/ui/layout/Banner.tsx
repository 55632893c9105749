import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { LeftOut, usePart } from './parts';

const ICONS = { good: CircleCheck, error: TriangleAlert, caution: CircleAlert, info: Info };

const VERDICT = { id: 'verdict', name: 'Verdict' };

interface Props {
  tone: keyof typeof ICONS;
  role?: 'status' | 'alert';
  children: ReactNode;
  actions?: ReactNode;
  onDismiss?: () => void;
  part?: ReturnType<typeof usePart>;
}

export function Banner({ tone, role = 'status', children, actions, onDismiss, part }: Props) {
  const Icon = ICONS[tone];
  return (
    <div className={`banner row ${tone}`} {...part}>
      <Icon aria-hidden />
      <p className="grow" role={role}>
        {children}
      </p>
      {actions}
      {onDismiss && <Button look="quiet" icon={X} label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}

/** A banner that a screen reader announces at once. */
export function Alert(props: Omit<Props, 'role'>) {
  return <Banner role="alert" {...props} />;
}

/** What a study makes of its result. It can be left out, so a fault needs a banner of its own. */
export function VerdictBanner(props: Pick<Props, 'tone' | 'children' | 'actions'>) {
  const part = usePart('panel', VERDICT.id, VERDICT.name);
  return part ? <Banner {...props} part={part} /> : <LeftOut {...VERDICT} />;
}
