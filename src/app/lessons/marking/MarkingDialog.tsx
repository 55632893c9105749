import { ClipboardPaste, FolderOpen } from 'lucide-react';
import { useState } from 'react';
import { lessonTitle, markedQuestionsOf } from '../../../lessons/lesson';
import { plural } from '../../../scenario/numbers';
import { addForMarking } from '../../../state/marking';
import { Button } from '../../../ui/controls/Button';
import { pickFiles } from '../../../ui/controls/pick-file';
import { Dialog } from '../../../ui/controls/Popups';
import { Banner } from '../../../ui/layout/Banner';
import './marking.css';
import { Marks } from './Marks';
import { useInputs } from './use-inputs';

function PastedCodes() {
  const [text, setText] = useState('');
  function add(): void {
    addForMarking([new File([text], 'Pasted codes')]);
    setText('');
  }
  return (
    <>
      <textarea
        className="input grow"
        rows={1}
        aria-label="Hand-in codes"
        placeholder="Or paste codes here"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <Button icon={ClipboardPaste} disabled={!text.trim()} onClick={add}>
        Add the codes
      </Button>
    </>
  );
}

export default function MarkingDialog({ files, onClose }: { files: File[]; onClose: () => void }) {
  const inputs = useInputs(files);
  const { lesson, handIns = [], rejected = [] } = inputs ?? {};
  const isMarked = lesson && markedQuestionsOf(lesson).length > 0;
  return (
    <Dialog
      title={isMarked ? `Marks for “${lessonTitle(lesson)}”` : 'Mark hand-ins'}
      width={900}
      onClose={onClose}
    >
      <p>
        Drop the students’ files on the page, or a ZIP file of them. To mark against another lesson, drop its
        file too. Nothing leaves this computer.
      </p>
      <div className="row wrap marking-inputs">
        <Button icon={FolderOpen} onClick={() => pickFiles(addForMarking)}>
          Choose files
        </Button>
        <PastedCodes />
      </div>
      {inputs && !isMarked && (
        <Banner tone="caution">
          {lesson ? `“${lessonTitle(lesson)}” has no question that gives points.` : 'No lesson is open.'} Add
          the file of the lesson that the students have answered.
        </Banner>
      )}
      {isMarked && handIns.length > 0 && <Marks {...{ lesson, handIns }} />}
      {rejected.length > 0 && (
        <section className="stack" aria-label="Not marked">
          <h3>{plural(rejected.length, 'hand-in')} not marked</h3>
          <ul className="stack causes">
            {rejected.map(({ source, cause }, i) => (
              <li key={i}>
                <strong>{source}</strong>: {cause}
              </li>
            ))}
          </ul>
        </section>
      )}
    </Dialog>
  );
}
