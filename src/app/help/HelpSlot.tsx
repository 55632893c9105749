import { closeHelp, useHelp } from '../../state/help';
import { Boundary } from '../../ui/layout/Boundary';
import { onDemand } from '../../ui/layout/on-demand';

const Help = onDemand(() => import('./Help'));

export function HelpSlot() {
  const request = useHelp();
  return (
    request && (
      <Boundary key={request.visit}>
        <Help request={request} onClose={closeHelp} />
      </Boundary>
    )
  );
}
