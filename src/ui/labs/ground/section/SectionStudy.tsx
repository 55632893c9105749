import { StudyFrame } from '../StudyFrame';

export default function SectionStudy() {
  return <StudyFrame>{null}</StudyFrame>;
}
