import { ExampleButton } from '../../shell/ExampleButton';
import { Lack } from '../../shell/StudyLayout';
import { StudyFrame } from './StudyFrame';

export default function StaticsLab() {
  return (
    <StudyFrame>
      <Lack text="A static analysis needs a load.">
        <ExampleButton id="two-masses" />
      </Lack>
    </StudyFrame>
  );
}
