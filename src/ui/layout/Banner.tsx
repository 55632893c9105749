import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button';

const ICONS = { good: CircleCheck, error: TriangleAlert, caution: CircleAlert, info: Info };

interface Props {
  tone: keyof typeof ICONS;
  role?: 'status' | 'alert';
  children: ReactNode;
  actions?: ReactNode;
  onDismiss?: () => void;
}

export function Banner({ tone, role = 'status', children, actions, onDismiss }: Props) {
  const Icon = ICONS[tone];
  return (
    <div className={`banner row ${tone}`}>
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
