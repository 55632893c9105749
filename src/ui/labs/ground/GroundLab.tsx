import { useStore } from '../../../state/store';
import { Loading } from '../../shell/Loading';
import { onDemand } from '../../shell/on-demand';

const STUDIES = {
  site: onDemand(() => import('./site/SiteStudy'), <Loading />),
  section: onDemand(() => import('./section/SectionStudy'), <Loading />),
  slope: onDemand(() => import('./slope/SlopeStudy'), <Loading />),
};

export default function GroundLab() {
  const Study = STUDIES[useStore(({ view }) => view.ground)];
  return <Study />;
}
