import { TableProperties } from 'lucide-react';
import { useState } from 'react';
import { isMarked, type Layout } from '../../records/layout';
import type { Refusal } from '../../records/files/opened-file';
import { Button } from '../controls/Button';
import { Select } from '../controls/Fields';
import { Alert, Banner } from '../layout/Banner';
import { LayoutMarker } from './marking/LayoutMarker';
import type { Choices } from '../../records/preview';
import { RecordTitle } from './RecordFrame';
import { RecordPreview } from './RecordPreview';
import { RecordSources } from './RecordSources';
import { useRecordFile } from './use-record-file';

interface Props {
  name: string;
  blob: Blob;
  courseName?: string;
  load?: number;
  choices: Choices;
  choose: (change: Choices) => void;
}

/** A file's preview, or its text to be marked, or the reason why it holds no record. */
export function FileImport({ blob, courseName, ...shared }: Props) {
  const { name, load, choose } = shared;
  const [layout, setLayout] = useState<Layout>({});
  /** `cause` is why the file was not read as it came. */
  const [marking, setMarking] = useState<{ cause?: Refusal }>();
  const { outcome, lines, isStale } = useRecordFile(blob, layout, !!marking);

  function mark(cause?: Refusal): void {
    setMarking({ cause });
    setLayout({ ...layout, firstLine: outcome?.marks?.firstLine });
  }

  /** Another layout has other channels. */
  function rearrange(next: Layout): void {
    setLayout(next);
    choose({ channel: undefined });
  }

  function openSheet(sheet?: Layout['sheet']): void {
    setMarking(undefined);
    rearrange({ sheet });
  }

  const isUnrecognised = !marking && outcome?.refusal?.isLayout;
  if (isUnrecognised && !isStale) mark(outcome.refusal);
  if (!outcome || isUnrecognised || (marking && !lines && outcome.marks)) {
    return (
      <Banner tone="info" actions={<progress aria-label="Reading" />}>
        Reading {name}…
      </Banner>
    );
  }

  const { file, refusal, marks, sheetNames } = outcome;
  const sheets = sheetNames.length > 1 && (
    <label className="row soft">
      Sheet
      <Select
        label="Sheet"
        value={String(layout.sheet ?? marks?.sheet)}
        options={sheetNames}
        onChange={openSheet}
      />
    </label>
  );
  if (marking && lines) {
    return (
      <LayoutMarker
        {...{ load, lines, outcome, layout, isStale }}
        cause={marking.cause}
        onChange={rearrange}
        onDone={() => setMarking(undefined)}
      >
        <RecordTitle name={name}>
          {sheets}
          {!marking.cause && <Button onClick={() => openSheet(layout.sheet)}>Clear the marks</Button>}
        </RecordTitle>
      </LayoutMarker>
    );
  }

  const controls = marks && (
    <>
      {sheets}
      <Button icon={TableProperties} onClick={() => mark()}>
        Mark the layout…
      </Button>
    </>
  );
  if (!file) {
    return (
      <>
        <Alert tone="error">
          {name} was not read. {refusal?.message}
        </Alert>
        {controls && <RecordTitle name={name}>{controls}</RecordTitle>}
        <RecordSources load={load} />
      </>
    );
  }
  return (
    <RecordPreview
      {...shared}
      file={file}
      origin={courseName ? { kind: 'course', name: courseName, ...layout } : undefined}
      isStale={isStale}
      layout={layout.layout}
      arrange={isMarked(layout) ? undefined : (chosen) => rearrange({ ...layout, layout: chosen })}
    >
      {controls}
    </RecordPreview>
  );
}
