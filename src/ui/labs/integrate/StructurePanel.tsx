import { partsOf } from '../../../scenario/model-schema';
import { useFocus } from '../../../state/store';
import { Legend } from '../../charts/Legend';
import { EXACT_STYLE } from '../../method-style';
import { Animation } from './Animation';
import { focusIn, type Response } from './response';
import { Clock, Transport } from './Transport';

export function StructurePanel({ response, isStale }: { response?: Response; isStale: boolean }) {
  const focus = useFocus();
  const index = response ? focusIn(response, focus) : 0;
  const entries = response
    ? [{ ...response.styles[index], dash: [] }, ...(response.reference ? [EXACT_STYLE] : [])]
    : [];
  if (response && partsOf(response.scenario.model).some(({ explicit }) => explicit))
    entries.push({ name: 'Explicit part', color: 'kinetic', dash: [] });
  return (
    <section className={`card chart-card structure ${isStale ? 'stale' : ''}`} aria-label="Structure">
      <header className="row">
        <div className="grow">
          <Legend entries={entries} />
        </div>
        <Clock />
      </header>
      <div className="chart-stack">{response && <Animation response={response} index={index} />}</div>
      <Transport />
    </section>
  );
}
