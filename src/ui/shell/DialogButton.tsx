import type { LucideIcon } from 'lucide-react';
import { useRef, useState, type ComponentType } from 'react';
import { Button } from '../controls/Button';
import { Boundary } from './Boundary';

interface Props {
  icon: LucideIcon;
  dialog: ComponentType<{ onClose: () => void }>;
  children: string;
}

/** A button of the header that opens a dialog, and takes the focus back from it. */
export function DialogButton({ icon, dialog: Content, children }: Props) {
  const [isOpen, setOpen] = useState(false);
  const ref = useRef<HTMLButtonElement>(null);
  function close(): void {
    setOpen(false);
    setTimeout(() => ref.current?.focus({ preventScroll: true }));
  }
  return (
    <>
      <Button ref={ref} look="quiet" icon={icon} aria-haspopup="dialog" onClick={() => setOpen(!isOpen)}>
        {children}
      </Button>
      <Boundary resetKey={isOpen}>{isOpen && <Content onClose={close} />}</Boundary>
    </>
  );
}
