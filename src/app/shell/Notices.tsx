import { dismissNotice, useNotices, type Notice } from '../../state/notices';
import { Button } from '../../ui/controls/Button';
import { Alert } from '../../ui/layout/Banner';

function NoticeBanner({ notice }: { notice: Notice }) {
  const { tone, text, action } = notice;
  function act(): void {
    dismissNotice(notice);
    action?.run();
  }
  const button = action && <Button onClick={act}>{action.label}</Button>;
  return (
    <Alert tone={tone} actions={button} onDismiss={() => dismissNotice(notice)}>
      {text}
    </Alert>
  );
}

/** A link with many faults shows the first few. */
const SHOWN = 3;

export function Notices() {
  return useNotices()
    .slice(0, SHOWN)
    .map((notice, i) => <NoticeBanner key={i} notice={notice} />);
}
