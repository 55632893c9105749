import { Folder } from 'lucide-react';
import { useState } from 'react';
import { isStorageShortLived } from '../../state/storage/persistence';
import { useFocus, useStore } from '../../state/store';
import { Button } from '../../ui/controls/Button';
import { Menu } from '../../ui/controls/Popups';
import { exportResult, exportScript } from '../../ui/export/export-run';
import { onDemand } from '../../ui/layout/on-demand';
import { downloadScenario } from '../../ui/export/download';
import { openFiles } from './open-file';
import { pickFiles } from '../../ui/controls/pick-file';
import { asShown, shownBy, studyOn } from '../../catalogue/screen';
import { studyById } from '../../catalogue/studies';
import { useHiddenByLesson } from '../../state/lesson';

const LibraryDialog = onDemand(() => import('../library/LibraryDialog'));

const exportStudy = (id: string) => exportResult(shownBy(studyById(id), useStore.getState()));

export function FileMenu() {
  const [isLibraryOpen, setLibraryOpen] = useState(false);
  const kind = useStore((screen) => shownBy(studyOn(screen), screen).kind);
  const focus = useFocus();
  const hasValues = useHiddenByLesson((hidden) => !hidden.includes('chart-values'));

  const scenarios = [
    {
      text: 'My scenarios…',
      detail: isStorageShortLived()
        ? 'This browser may erase them after seven days'
        : 'Every edit is saved in this browser',
      onSelect: () => setLibraryOpen(true),
    },
    {
      text: 'Open a file…',
      detail: 'A scenario, a record, a lesson or hand-ins',
      onSelect: () => pickFiles(openFiles),
    },
    {
      text: 'Save as a file',
      detail: 'The whole scenario, as JSON',
      onSelect: () => downloadScenario(asShown(useStore.getState())),
    },
  ];
  const results = [
    {
      text: 'Response as CSV',
      detail: 'The watched DOFs, at every step',
      onSelect: () => exportStudy('response'),
    },
    { text: 'Modes as CSV', onSelect: () => exportStudy('modes') },
    ...(kind === 'response' || kind === 'modes'
      ? []
      : [{ text: `The ${kind} analysis as CSV`, onSelect: () => exportResult() }]),
    { text: 'NumPy script', onSelect: () => exportScript('numpy', focus) },
    { text: 'MATLAB or Octave script', onSelect: () => exportScript('matlab', focus) },
  ];

  return (
    <>
      <Menu
        trigger={
          <Button look="quiet" icon={Folder}>
            File
          </Button>
        }
        groups={[{ items: scenarios }, ...(hasValues ? [{ heading: 'Export', items: results }] : [])]}
      />
      {isLibraryOpen && <LibraryDialog onClose={() => setLibraryOpen(false)} />}
    </>
  );
}
