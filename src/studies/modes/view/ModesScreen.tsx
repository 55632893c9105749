import { useOpenStudy } from '../../../state/study';
import { BUCKLING, MATRICES, RAYLEIGH } from '../study';
import { BucklingStudy } from './buckling/BucklingStudy';
import { MatricesStudy } from './matrices/MatricesStudy';
import { ModesStudy } from './modes/ModesStudy';
import { RayleighStudy } from './rayleigh/RayleighStudy';
import './modes.css';

export default function ModesScreen() {
  const study = useOpenStudy();
  if (study === MATRICES) return <MatricesStudy />;
  if (study === RAYLEIGH) return <RayleighStudy />;
  return study === BUCKLING ? <BucklingStudy /> : <ModesStudy />;
}
