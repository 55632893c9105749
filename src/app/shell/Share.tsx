import { Code, Download, Link, QrCode } from 'lucide-react';
import { useEffect, useState } from 'react';
import { LINK_LENGTHS } from '../../scenario/schema/limits';
import { isQuickToPack, toFragment } from '../../scenario/links/link';
import { plural } from '../../scenario/numbers';
import { inExportWorker } from '../../state/workers/export-worker';
import { useStore } from '../../state/store';
import { Button } from '../../ui/controls/Button';
import { Flyout } from '../../ui/controls/Popups';
import { downloadScenario } from '../../ui/export/download';
import { LinkField } from '../share/LinkField';
import { Alert } from '../../ui/layout/Banner';
import { onDemand } from '../../ui/layout/on-demand';
import { asShown } from '../../catalogue/screen';
import { useLesson, withOpenLesson } from '../../state/lesson';
import { Check } from '../../ui/controls/Fields';

const DIALOGS = {
  code: onDemand(() => import('../share/QrDialog')),
  embed: onDemand(() => import('../share/EmbedDialog')),
};

interface Opened {
  dialog: keyof typeof DIALOGS;
  link: string;
}

interface Shared {
  message: string;
  link?: string;
  caution?: string;
}

async function makeLink(keepsLesson: boolean, signal: AbortSignal): Promise<Shared> {
  const { lab, scenario, view } = useStore.getState();
  const fragment = isQuickToPack(scenario)
    ? toFragment(lab, { scenario, view })
    : await inExportWorker((service) => service.toFragment(lab, { scenario, view }), signal);
  const link = location.href.split('#')[0] + (keepsLesson ? withOpenLesson(fragment) : fragment);
  const length = plural(link.length, 'character');
  if (link.length > LINK_LENGTHS.browser) {
    return { message: 'Too large for a link.', caution: `It would have ${length}, more than browsers open.` };
  }
  const caution =
    link.length > LINK_LENGTHS.safe
      ? `At ${length}, this link is too long for mail or a course page.`
      : undefined;
  try {
    await navigator.clipboard.writeText(link);
    return { message: 'Link copied.', link, caution };
  } catch {
    // Without leave to use the clipboard, the link is there to be copied by hand.
    return { message: 'Copy this link.', link, caution };
  }
}

function SharePanel({ onOpen }: { onOpen: (opened: Opened) => void }) {
  const [{ message, link, caution }, setShared] = useState<Shared>({ message: 'Making the link…' });
  const hasLesson = useLesson((session) => session?.mode === 'playing');
  const isComposing = useLesson((session) => session?.mode === 'composing');
  const [keepsLesson, setKeepsLesson] = useState(hasLesson);
  useEffect(() => {
    const closed = new AbortController();
    makeLink(keepsLesson, closed.signal).then(setShared, ({ message }: Error) => {
      if (!closed.signal.aborted)
        setShared({ message: 'No link.', caution: `The packing stopped: ${message}.` });
    });
    return () => closed.abort();
  }, [keepsLesson]);

  return (
    <div className="stack share">
      <h3 aria-live="polite">{message}</h3>
      {link && <LinkField label="Link" link={link} />}
      {isComposing && (
        <Alert tone="caution">
          This link holds the screen, and not your lesson. To share that, press the link button at the foot of
          the composer.
        </Alert>
      )}
      {hasLesson && (
        <Check value={keepsLesson} onChange={setKeepsLesson}>
          With the open lesson, at this step
        </Check>
      )}
      {link && (
        <div className="row">
          <Button icon={QrCode} onClick={() => onOpen({ dialog: 'code', link })}>
            QR code
          </Button>
          <Button icon={Code} onClick={() => onOpen({ dialog: 'embed', link })}>
            Embed in a page
          </Button>
        </div>
      )}
      {caution && (
        <>
          <Alert tone="caution">{caution} Send the file instead: it opens when dropped on this page.</Alert>
          <Button icon={Download} onClick={() => downloadScenario(asShown(useStore.getState()))}>
            Save as a file
          </Button>
        </>
      )}
      {link && (
        <p className="soft">
          {keepsLesson
            ? 'The link holds the lesson and this screen, but no answers.'
            : 'The link holds the whole model, the methods and this view, and holds or names any record.'}{' '}
          Nothing is stored on a server.
        </p>
      )}
    </div>
  );
}

export function Share() {
  const [opened, setOpened] = useState<Opened>();
  const Dialog = opened && DIALOGS[opened.dialog];
  return (
    <>
      <Flyout
        label="Share"
        trigger={
          <Button look="primary" icon={Link}>
            Share
          </Button>
        }
      >
        <SharePanel onOpen={setOpened} />
      </Flyout>
      {Dialog && <Dialog link={opened.link} onClose={() => setOpened(undefined)} />}
    </>
  );
}
