import { StudyFrame } from '../StudyFrame';

export default function SlopeStudy() {
  return <StudyFrame>{null}</StudyFrame>;
}
