/** Where the focus goes back to, when a dialog or a lesson closes. */

let last: HTMLElement | undefined;

/** Menus and dialogs lie outside the root, so a dialog that a menu opened goes back to the menu's button. */
export function trackFocus(root: HTMLElement): void {
  function note({ target }: Event): void {
    if (target instanceof Element)
      last = target.closest<HTMLElement>('button, input, [tabindex]') ?? undefined;
  }
  root.addEventListener('focusin', note);
  // A button that is clicked does not always take the focus.
  root.addEventListener('pointerdown', note);
}

export const lastControl = () => last;

/** Leaves the focus with anything that has taken it meanwhile. */
export function returnFocus(control = last): void {
  if (document.activeElement === document.body) control?.focus({ preventScroll: true });
}
