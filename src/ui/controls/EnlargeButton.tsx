import { Maximize2, Minimize2 } from 'lucide-react';
import { memo, useEffect, useState } from 'react';
import { Button } from './Button';

/** Lets the card around it fill the window, until it is pressed again or Escape is. */
export const EnlargeButton = memo(function EnlargeButton() {
  const [card, setCard] = useState<Element | null>(null);
  useEffect(() => {
    if (!card) return;
    const onKey = ({ key, defaultPrevented }: KeyboardEvent) =>
      key === 'Escape' && !defaultPrevented && setCard(null);
    // The card must not hide the control that has the focus.
    const onFocus = ({ target }: FocusEvent) =>
      target instanceof Element &&
      target.closest('main, .app-header') &&
      !card.contains(target) &&
      setCard(null);
    card.setAttribute('data-enlarged', '');
    addEventListener('keydown', onKey);
    addEventListener('focusin', onFocus);
    return () => {
      card.removeAttribute('data-enlarged');
      removeEventListener('keydown', onKey);
      removeEventListener('focusin', onFocus);
    };
  }, [card]);

  return (
    <Button
      look="quiet"
      className="enlarge"
      icon={card ? Minimize2 : Maximize2}
      label={card ? 'Leave full screen' : 'Show this panel full screen'}
      onClick={({ currentTarget }) => setCard(card ? null : currentTarget.closest('.card'))}
    />
  );
});
