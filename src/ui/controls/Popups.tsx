import { X } from 'lucide-react';
import { Dialog as Modal, DropdownMenu, Popover } from 'radix-ui';
import type { CSSProperties, ReactNode } from 'react';
import { Button } from './Button';
import { returnFocus } from './focus';

const PLACEMENT = { sideOffset: 6, collisionPadding: 8, align: 'start' } as const;

export interface MenuGroup {
  heading?: string;
  items: { text: string; detail?: string; onSelect: () => void }[];
}

export function Menu({ trigger, groups }: { trigger: ReactNode; groups: MenuGroup[] }) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className={groups.length > 2 ? 'popup columns' : 'popup'} {...PLACEMENT}>
          {groups.map(({ heading, items }, i) => (
            <DropdownMenu.Group key={i}>
              {heading && <DropdownMenu.Label className="menu-heading soft">{heading}</DropdownMenu.Label>}
              {items.map(({ text, detail, onSelect }) => (
                <DropdownMenu.Item key={text} className="menu-item" onSelect={onSelect}>
                  {text}
                  {detail && <p className="soft">{detail}</p>}
                </DropdownMenu.Item>
              ))}
            </DropdownMenu.Group>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function Flyout({
  label,
  trigger,
  children,
}: {
  label: string;
  trigger: ReactNode;
  children: ReactNode;
}) {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>{trigger}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popup stack" aria-label={label} {...PLACEMENT}>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

interface DialogProps {
  title: string;
  onClose: () => void;
  width?: number;
  children: ReactNode;
}

export function Dialog({ title, onClose, width = 560, children }: DialogProps) {
  return (
    <Modal.Root open onOpenChange={onClose}>
      <Modal.Portal>
        <Modal.Overlay className="backdrop">
          <Modal.Content
            className="dialog card stack"
            style={{ '--dialog-width': `${width}px` } as CSSProperties}
            aria-describedby={undefined}
            onCloseAutoFocus={() => returnFocus()}
          >
            <div className="row">
              <Modal.Title className="grow truncate">{title}</Modal.Title>
              <Button look="quiet" icon={X} label="Close" onClick={onClose} />
            </div>
            {children}
          </Modal.Content>
        </Modal.Overlay>
      </Modal.Portal>
    </Modal.Root>
  );
}
