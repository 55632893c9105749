import { Check, Pencil } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { useScenario, useStore } from '../../../state/store';
import { Button } from '../../controls/Button';
import { MethodList } from '../../methods/MethodList';
import { TimeControls } from '../../methods/TimeControls';
import { ChannelStatus } from '../../shell/ChannelStatus';
import { Loading } from '../../shell/Loading';
import { AccuracyStrip } from './AccuracyStrip';
import './integrate.css';
import { responseChannel, useResponse } from './response';
import { ResponsePanel } from './ResponsePanel';
import { StructurePanel } from './StructurePanel';
import { VerdictBar } from './VerdictBar';

const Inspector = lazy(() => import('./inspector/Inspector'));
const ScenarioForm = lazy(() => import('../../editor/ScenarioForm'));

export function IntegrateLab() {
  const { title = 'Untitled', note } = useScenario();
  const { response, fault } = useResponse();
  const [isEditing, setEditing] = useState(false);
  const inspect = useStore(({ view }) => view.inspect);
  const current = fault ? undefined : response;
  const canEditAway = !isEditing && fault?.field && !/^(time|watch)/.test(fault.field);

  return (
    <main className={`lab integrate ${isEditing ? 'editing' : ''}`}>
      <section className="card side stack" aria-label="Controls">
        <header className="row">
          <h2 className="grow truncate" title={title}>
            {title}
          </h2>
          <Button
            look={isEditing ? 'primary' : 'plain'}
            icon={isEditing ? Check : Pencil}
            onClick={() => setEditing(!isEditing)}
          >
            {isEditing ? 'Done' : 'Edit'}
          </Button>
        </header>
        {isEditing ? (
          <Suspense fallback={<Loading />}>
            <ScenarioForm />
          </Suspense>
        ) : (
          <>
            {note && <p className="soft note">{note}</p>}
            <TimeControls
              criticalSteps={current?.methods.map((method) => method.criticalStep)}
              omegas={current?.modes.map(({ omega }) => omega)}
            />
            <MethodList verdicts={current?.methods.map((method) => method.verdict)} />
          </>
        )}
      </section>
      <div className="results stack">
        <div className="panels top">
          <StructurePanel response={response} isStale={!!fault} />
          <ResponsePanel response={response} isStale={!!fault} />
        </div>
        <ChannelStatus
          channel={responseChannel}
          remedy={canEditAway && <Button onClick={() => setEditing(true)}>Edit the model</Button>}
        >
          <VerdictBar response={response} />
        </ChannelStatus>
        {inspect ? (
          <Suspense fallback={<Loading />}>
            <Inspector />
          </Suspense>
        ) : (
          <AccuracyStrip modes={current?.modes} />
        )}
      </div>
    </main>
  );
}
