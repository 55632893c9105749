import { FolderOpen } from 'lucide-react';
import { useState } from 'react';
import { SYNTHETIC_MOTIONS, synthesise } from '../../records/synthetic';
import { Button } from '../controls/Button';
import { pickFile } from '../controls/pick-file';
import { useListener } from '../use-listener';
import { CourseRecords } from './CourseRecords';
import { openRecord, previewRecord } from './open-record';
import { Sparkline } from './Sparkline';

const ARCHIVES = [
  ['PEER NGA', 'https://ngawest2.berkeley.edu/'],
  ['CESMD', 'https://www.strongmotioncenter.org/'],
  ['ESM', 'https://esm-db.eu/'],
  ['K-NET and KiK-net', 'https://www.kyoshin.bosai.go.jp/'],
];

const previewText = (text: string) => previewRecord('Pasted record', new Blob([text]));

function SyntheticMotions() {
  const [motions] = useState(() =>
    SYNTHETIC_MOTIONS.map((motion) => ({ ...motion, file: synthesise(motion) })),
  );
  return (
    <div className="record-motions">
      {motions.map(({ name, detail, file }) => (
        <Button key={name} onClick={() => previewRecord(`Synthetic ${name.toLowerCase()}`, file)}>
          <Sparkline values={file.channels[0].values} />
          {name}
          <span className="soft">{detail}</span>
        </Button>
      ))}
    </div>
  );
}

export function RecordSources({ load }: { load?: number }) {
  const [typed, setTyped] = useState('');
  // Pasted text skips the field, which would be slow to lay out a long record.
  useListener('paste', (event) => {
    const file = event.clipboardData?.files[0];
    const text = event.clipboardData?.getData('text/plain').trim() ?? '';
    if (text ? typed || !text.includes('\n') : !file) return;
    event.preventDefault();
    if (text) previewText(event.clipboardData?.getData('text/plain') ?? text);
    else if (file) openRecord(file);
  });

  return (
    <>
      <CourseRecords />
      <div className="record-drop stack">
        <div className="row wrap">
          <Button look="primary" icon={FolderOpen} onClick={() => pickFile(openRecord)}>
            Choose a file…
          </Button>
          or drop one here
        </div>
        <p className="soft">
          Text, CSV, Excel, or the files of PEER, CSMIP, COSMOS, USGS, ESM, ITACA, K-NET, KiK-net and GeoNet.
          It stays on this device.
        </p>
        <textarea
          className="input"
          aria-label="Paste a record"
          placeholder="Or paste it: values, or times and values"
          rows={2}
          spellCheck={false}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        {typed.trim() && <Button onClick={() => previewText(typed)}>Preview</Button>}
      </div>
      {load === undefined && (
        <>
          <h3>
            Synthetic motions <span className="soft">made by formula, not real earthquakes</span>
          </h3>
          <SyntheticMotions />
          <p className="record-archives row wrap soft">
            Real records can be had from
            {ARCHIVES.map(([name, address]) => (
              <a key={name} href={address} target="_blank" rel="noreferrer">
                {name}
              </a>
            ))}
          </p>
        </>
      )}
    </>
  );
}
