import { StudyFrame } from '../StudyFrame';
import { useSettings } from '../study-state';
import { LayerControls } from './LayerControls';
import { MethodControls } from './MethodControls';
import { ReductionView } from './ReductionView';
import { SearchView } from './SearchView';
import './slope.css';
import { adoptSample } from './slope-state';

export default function SlopeStudy() {
  const analysis = useSettings('slope');
  const controls = (
    <>
      <MethodControls />
      <LayerControls />
    </>
  );
  return (
    <StudyFrame study="slope" adoptSamples={adoptSample} controls={controls}>
      {analysis.kind === 'slip-search' ? (
        <SearchView analysis={analysis} />
      ) : (
        <ReductionView analysis={analysis} />
      )}
    </StudyFrame>
  );
}
