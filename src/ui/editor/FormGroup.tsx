import { Plus, X } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Button } from '../controls/Button';

interface Props {
  title: string;
  open?: boolean;
  children: ReactNode;
}

/** A part of a form that folds away under its title. */
export function FormGroup({ title, open = true, children }: Props) {
  return (
    <details className="form-group" open={open}>
      <summary>{title}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}

export function AddButton(props: ComponentProps<typeof Button>) {
  return <Button className="start" icon={Plus} {...props} />;
}

export function RemoveButton(props: ComponentProps<typeof Button>) {
  return <Button look="quiet" icon={X} {...props} />;
}
