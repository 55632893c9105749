import { useState, type ComponentProps, type ComponentType } from 'react';
import { Boundary } from '../layout/Boundary';
import { Button } from './Button';

interface Props extends ComponentProps<typeof Button> {
  dialog: ComponentType<{ onClose: () => void }>;
}

export function DialogButton({ dialog: Content, ...button }: Props) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(!isOpen)} {...button} />
      <Boundary resetKey={isOpen}>{isOpen && <Content onClose={() => setOpen(false)} />}</Boundary>
    </>
  );
}
