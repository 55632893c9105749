import { useLesson } from '../../state/lesson';
import { closeMarking, useMarking } from '../../state/marking';
import { Boundary } from '../../ui/layout/Boundary';
import { onDemand } from '../../ui/layout/on-demand';

const Player = onDemand(() => import('./player/Player'));
const Composer = onDemand(() => import('./composer/Composer'));
const MarkingDialog = onDemand(() => import('./marking/MarkingDialog'));

export function LessonSlot() {
  const session = useLesson();
  const files = useMarking();
  return (
    <>
      <Boundary resetKey={session}>
        {session?.mode === 'playing' && (
          <Player key={`${session.source} ${session.previewAs}`} {...session} />
        )}
        {session?.mode === 'composing' && <Composer />}
      </Boundary>
      <Boundary resetKey={files}>{files && <MarkingDialog files={files} onClose={closeMarking} />}</Boundary>
    </>
  );
}
