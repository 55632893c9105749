import { createContext, use, type ComponentProps, type MouseEvent } from 'react';
import { HELP_PARAMETER } from '../../state/help';

/** Shows an address of the help. The empty one is the contents. */
export const GoTo = createContext<(address: string) => void>(() => undefined);

export const opensElsewhere = ({ ctrlKey, metaKey, shiftKey }: MouseEvent) => ctrlKey || metaKey || shiftKey;

/** A click leaves the address bar to the student's work, but the link can be copied or opened in a new tab. */
export function HelpLink({ to, ...rest }: { to: string } & ComponentProps<'a'>) {
  const goTo = use(GoTo);
  return (
    <a
      {...rest}
      href={`#/?${HELP_PARAMETER}=${to}`}
      onClick={(event) => {
        if (opensElsewhere(event)) return;
        event.preventDefault();
        goTo(to);
      }}
    />
  );
}
