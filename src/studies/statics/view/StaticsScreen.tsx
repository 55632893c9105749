import { useScenario } from '../../../state/store';
import { useOpenStudy } from '../../../state/study';
import { ExampleButton } from '../../../ui/layout/ExampleButton';
import { Lack } from '../../../ui/layout/StudyFrame';
import { ELEMENT, PATH } from '../study';
import { ElementStudy } from './element/ElementStudy';
import { PathStudy } from './PathStudy';
import { RelaxationStudy } from './RelaxationStudy';
import './statics.css';

export default function StaticsScreen() {
  const { loads = [], supportMotions } = useScenario();
  const study = useOpenStudy();
  if (study === ELEMENT) return <ElementStudy />;
  if (loads.length > 0 || supportMotions?.some(({ quantity }) => quantity === 'displacement'))
    return study === PATH ? <PathStudy /> : <RelaxationStudy />;
  return (
    <Lack text="Statics needs a load, and this scenario has none. Add one under Edit, or open an example.">
      <ExampleButton id="snapping-truss" />
      <ExampleButton id="lee-frame" />
    </Lack>
  );
}
