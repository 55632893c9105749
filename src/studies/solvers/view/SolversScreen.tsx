import { useOpenStudy } from '../../../state/study';
import { COST, FILL, ITERATIONS, TREE } from '../study';
import { CostStudy } from './CostStudy';
import { EquationStudies } from './EquationStudies';
import './solvers.css';

export default function SolversScreen() {
  const study = useOpenStudy();
  if (study === COST) return <CostStudy />;
  return <EquationStudies study={[TREE, ITERATIONS].find((each) => each === study) ?? FILL} />;
}
