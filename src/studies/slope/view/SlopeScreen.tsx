import { Assumptions } from '../../../ui/ground/Assumptions';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { LayerControls } from './LayerControls';
import { MeshTable } from './MeshTable';
import { MethodControls } from './MethodControls';
import { ReductionView } from './ReductionView';
import { SearchView } from './SearchView';
import './slope.css';
import { useSolvedSlope } from './use-solved-slope';
import { Control } from '../../../ui/layout/parts';
import { useRequest } from '../../../state/study';
import { SLOPE } from '../study';

export default function SlopeScreen() {
  const { analysis } = useRequest(SLOPE);
  const solved = useSolvedSlope(analysis);
  const controls = (
    <>
      <MethodControls />
      <Control id="meshes" name="Table of the meshes">
        <MeshTable meshes={solved.result?.meshes} />
      </Control>
      <Control id="layers" name="Layers">
        <LayerControls />
      </Control>
      <Assumptions>
        <p>
          The soil is dry and carries only its own weight. It has no tension cracks. Water, a load on the
          crest or a crack would lower the factor.
        </p>
        <p>
          With ψ below φ, a steep slope comes out several per cent under Bishop’s method. With ψ = φ they
          agree.
        </p>
      </Assumptions>
    </>
  );
  return (
    <StudyFrame controls={controls}>
      {analysis.kind === 'slip-search' ? <SearchView {...solved} /> : <ReductionView {...solved} />}
    </StudyFrame>
  );
}
