import { useOpenStudy } from '../../../state/study';
import { HARMONIC } from '../study';
import { DecayStudy } from './DecayStudy';
import { HarmonicStudy } from './HarmonicStudy';
import './oscillator.css';

export default function OscillatorScreen() {
  return useOpenStudy() === HARMONIC ? <HarmonicStudy /> : <DecayStudy />;
}
