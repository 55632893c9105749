import { Check, FilePlus2, Pencil } from 'lucide-react';
import { iterates } from '../../../engine/integrators/registry';
import { isNonlinear, pointsOf } from '../../../scenario/model';
import { useFocus, useScenario, useStore } from '../../../state/store';
import { Button } from '../../../ui/controls/Button';
import { DialogButton } from '../../../ui/controls/DialogButton';
import { useEditor } from '../../../ui/editor/editor-state';
import { MethodList } from '../../../ui/methods/MethodList';
import { TimeControls } from '../../../ui/methods/TimeControls';
import { Banner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { Loading } from '../../../ui/layout/Loading';
import { onDemand } from '../../../ui/layout/on-demand';
import { useStable } from '../../../ui/use-stable';
import './integrate.css';
import { MethodStrip } from './MethodStrip';
import { responseChannel, useResponse } from './response';
import { ResponsePanel } from './ResponsePanel';
import { StructurePanel } from './StructurePanel';
import { VerdictBar } from './VerdictBar';
import { Heading, StudyFrame } from '../../../ui/layout/StudyFrame';
import { ParameterSliders } from '../../../ui/parameters/ParameterSliders';
import { useIsShown } from '../../../ui/layout/parts';
import { INSPECTOR } from './strips';

const Inspector = onDemand(() => import('./inspector/Inspector'), <Loading />);
const IterationInspector = onDemand(() => import('./inspector/IterationInspector'), <Loading />);
const QuantityStrip = onDemand(() => import('./quantities/QuantityStrip'), <Loading />);
const ScenarioForm = onDemand(() => import('../../../ui/editor/ScenarioForm'), <Loading />);
const Sketch = onDemand(() => import('../../../ui/editor/sketch/Sketch'), <Loading />);
const TemplateDialog = onDemand(() => import('../../../ui/editor/TemplateDialog'));

const setEditing = (isOpen: boolean) => useEditor.setState({ isOpen });

export default function ResponseScreen() {
  const { model, methods } = useScenario();
  const opening = useStore((state) => state.opening);
  const { response: last, fault } = useResponse();
  const [canEdit, canInspect] = [useIsShown('edit'), useIsShown(INSPECTOR.id)];
  const isEditing = useEditor((state) => state.isOpen) && canEdit;
  const inspect = useStore(({ view }) => view.inspect) && canInspect;
  const showsQuantities = useStore(({ view }) => view.quantity === 'quantities');
  const focus = useFocus();
  const StepInspector = isNonlinear(model) && iterates(methods[focus]) ? IterationInspector : Inspector;
  const current = fault ? undefined : last;
  const modes = useStable(current?.modes);
  // Over a fault the last picture stays, unless it is of another model altogether.
  const response = fault && last?.scenario.opening !== opening ? undefined : last;
  const canEditAway =
    canEdit && !isEditing && fault?.field && !/^(time|watch|quantities|methods)/.test(fault.field);

  const status =
    pointsOf(model).length === 0 && isEditing ? (
      <Banner tone="info">
        Draw the structure. A ground pulse shakes it, until you give it a load of your own.
      </Banner>
    ) : (
      <ChannelStatus
        channel={responseChannel}
        remedy={canEditAway && <Button onClick={() => setEditing(true)}>Edit the model</Button>}
      >
        <VerdictBar response={response} />
      </ChannelStatus>
    );

  // Where the method is not the question, the accuracy charts leave their room to the answers.
  const lower = inspect ? (
    <StepInspector />
  ) : showsQuantities ? (
    <QuantityStrip response={response} isStale={!!fault} />
  ) : (
    methods.some(({ scheme }) => scheme !== 'exact') && (
      <MethodStrip modes={modes} response={response} isStale={!!fault} />
    )
  );

  const buttons = (
    <>
      <DialogButton icon={FilePlus2} label={isEditing ? undefined : 'New model'} dialog={TemplateDialog}>
        {isEditing && 'New model'}
      </DialogButton>
      <Button
        look={isEditing ? 'primary' : 'plain'}
        icon={isEditing ? Check : Pencil}
        onClick={() => setEditing(!isEditing)}
      >
        {isEditing ? 'Done' : 'Edit'}
      </Button>
    </>
  );
  const controls = isEditing ? (
    <ScenarioForm detail={current} fault={fault} />
  ) : (
    <>
      <TimeControls
        criticalSteps={current?.methods.map((method) => method.criticalStep)}
        omegas={modes?.map(({ omega }) => omega)}
        offersOwnSteps
      />
      <ParameterSliders />
      <MethodList modeCount={last?.modeCount} verdicts={current?.methods.map((method) => method.verdict)} />
    </>
  );
  return (
    <StudyFrame
      className={`integrate ${isEditing ? 'editing' : ''}`}
      heading={<Heading buttons={buttons} hasNote={!isEditing} />}
      controls={controls}
    >
      {isEditing && <Sketch detail={current} fault={fault} />}
      {isEditing && status}
      <div className="panels lead top">
        <StructurePanel response={response} isStale={!!fault} />
        <ResponsePanel isLow={isEditing || inspect} response={response} isStale={!!fault} />
      </div>
      {!isEditing && status}
      {!isEditing && lower}
    </StudyFrame>
  );
}
