import { useEffect } from 'react';
import { useStore } from '../../state/store';
import { FileDrop } from '../files/FileDrop';
import { HelpSlot } from '../help/HelpSlot';
import { LessonSlot } from '../lessons/LessonSlot';
import { UnsavedWork } from '../library/UnsavedWork';
import { ChosenParts } from './ChosenParts';
import { Header } from './Header';
import { Notices } from './Notices';
import { OpenStudy } from './OpenStudy';
import './shell.css';
import './lab.css';

export function App() {
  const title = useStore(({ scenario }) => scenario.title);
  useEffect(() => {
    document.title = [title, 'Timestep Lab'].filter(Boolean).join(' · ');
  }, [title]);
  return (
    <div className="app">
      <Header />
      <UnsavedWork />
      <Notices />
      <ChosenParts>
        <OpenStudy />
      </ChosenParts>
      <LessonSlot />
      <HelpSlot />
      <FileDrop />
    </div>
  );
}
