import { useState } from 'react';
import { Dialog } from '../controls/Popups';
import { FileImport } from './FileImport';
import type { RecordRequest, Source } from './open-record';
import type { Choices } from '../../records/preview';
import { RecordPreview } from './RecordPreview';
import { RecordSources } from './RecordSources';
import './records.css';

function SourceView({ source: { name, content, courseName }, load }: { source: Source; load?: number }) {
  const [choices, setChoices] = useState<Choices>({});
  const choose = (change: Choices) => setChoices((before) => ({ ...before, ...change }));
  const shared = { name, load, choices, choose };
  return content instanceof Blob ? (
    <FileImport blob={content} courseName={courseName} {...shared} />
  ) : (
    <RecordPreview file={content} {...shared} />
  );
}

export default function RecordImport({ source, load, onClose }: RecordRequest & { onClose: () => void }) {
  const title = load === undefined ? 'Shake the ground with a record' : `History of load ${load + 1}`;
  return (
    <Dialog title={title} width={780} onClose={onClose}>
      {source ? <SourceView key={source.id} source={source} load={load} /> : <RecordSources load={load} />}
    </Dialog>
  );
}
