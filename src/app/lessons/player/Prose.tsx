import { createContext, use, type ComponentProps } from 'react';
import { filled } from '../../../lessons/texts';
import { Markdown } from '../../../ui/text/Markdown';

/** The values of the expressions in the open step's texts. */
export const TextValues = createContext<ReadonlyMap<string, number>>(new Map());

export function Prose({ children, ...props }: Omit<ComponentProps<typeof Markdown>, 'components'>) {
  return <Markdown {...props}>{filled(children, use(TextValues))}</Markdown>;
}
