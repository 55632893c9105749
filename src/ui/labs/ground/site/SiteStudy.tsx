import { StudyFrame } from '../StudyFrame';

export default function SiteStudy() {
  return <StudyFrame>{null}</StudyFrame>;
}
