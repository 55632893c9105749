import { Dialog } from '../controls/Popups';
import { Banner } from '../shell/Banner';
import { closeRecordDialog, type RecordRequest, type Source } from './open-record';
import { RecordPreview } from './RecordPreview';
import { RecordSources } from './RecordSources';
import './records.css';
import { useRecordFile } from './use-record-file';

function SourceView({ source: { name, content }, load }: { source: Source; load?: number }) {
  const file = useRecordFile(content);
  if (file === undefined) {
    return (
      <Banner tone="info" actions={<progress aria-label="Reading" />}>
        Reading {name}…
      </Banner>
    );
  }
  if (typeof file !== 'string') return <RecordPreview name={name} file={file} load={load} />;
  return (
    <>
      <Banner tone="error" role="alert">
        {name} was not read. {file}
      </Banner>
      <RecordSources load={load} />
    </>
  );
}

export default function RecordImport({ source, load }: RecordRequest) {
  const title = load === undefined ? 'Shake the ground with a record' : `History of load ${load + 1}`;
  return (
    <Dialog title={title} width={720} onClose={closeRecordDialog}>
      {source ? <SourceView key={source.id} source={source} load={load} /> : <RecordSources load={load} />}
    </Dialog>
  );
}
