import { useEffect, useRef, useState } from 'react';
import { cite } from '../../catalogue/course/folder';
import type { Entry } from '../../catalogue/course/listing';
import { faultOf } from '../../math/errors';
import { useCourse } from '../../state/course';
import { fetchCourseFile } from '../../state/storage/course-files';
import { Button } from '../controls/Button';
import { Alert } from '../layout/Banner';
import { previewRecord } from './open-record';

/** Nothing, on a site whose course has no records. */
export function CourseRecords() {
  const { records } = useCourse();
  const [status, setStatus] = useState<{ awaited?: string; problem?: string }>({});
  /** A file that arrives after another choice, or after the dialog has closed, is dropped. */
  const wanted = useRef<string>(undefined);
  useEffect(() => () => void (wanted.current = undefined), []);

  async function choose({ name, title }: Entry): Promise<void> {
    wanted.current = name;
    setStatus({ awaited: name });
    try {
      const bytes = await fetchCourseFile(name);
      if (wanted.current === name) previewRecord(title, new Blob([bytes]), name);
    } catch (error) {
      if (wanted.current === name)
        setStatus({ problem: `${cite(name)} was not read. ${faultOf(error).message}` });
    }
  }

  if (records.length === 0) return null;
  return (
    <>
      <h3>
        This course <span className="soft">a link to these records stays short</span>
      </h3>
      {status.problem && <Alert tone="error">{status.problem}</Alert>}
      <div className="record-motions course-records">
        {records.map((record) => (
          <Button key={record.name} onClick={() => void choose(record)}>
            {record.title}
            <span className="soft">{status.awaited === record.name ? 'Fetching…' : record.summary}</span>
          </Button>
        ))}
      </div>
    </>
  );
}
