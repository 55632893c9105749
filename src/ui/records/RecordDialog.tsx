import { lazy, Suspense } from 'react';
import { Boundary } from '../shell/Boundary';
import { useRecordRequest } from './open-record';

const RecordImport = lazy(() => import('./RecordImport'));

export function RecordDialog() {
  const request = useRecordRequest();
  if (!request) return null;
  return (
    <Boundary resetKey={request}>
      <Suspense>
        <RecordImport {...request} />
      </Suspense>
    </Boundary>
  );
}
