import { Maximize } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { encode } from 'uqr';
import { plural } from '../../scenario/numbers';
import { Button } from '../../ui/controls/Button';
import { Dialog } from '../../ui/controls/Popups';
import { Alert } from '../../ui/layout/Banner';
import { LocalCaution } from './LocalCaution';
import './share.css';

/** In bytes: the largest QR code, with the least error correction. */
const CAPACITY = 2953;

function QrCode({ link }: { link: string }) {
  const frame = useRef<HTMLDivElement>(null);
  const { size, path } = useMemo(() => {
    const { size, data } = encode(link, { ecc: 'L', border: 4 });
    const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size, path: squares.join('') };
  }, [link]);
  return (
    <>
      <div ref={frame} className="qr-code">
        <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link">
          <path d={path} shapeRendering="crispEdges" />
        </svg>
      </div>
      <div className="row">
        <p className="soft grow">A phone’s camera opens this scenario and view.</p>
        {document.fullscreenEnabled && (
          <Button icon={Maximize} onClick={() => void frame.current?.requestFullscreen()}>
            Full screen
          </Button>
        )}
      </div>
      <LocalCaution />
    </>
  );
}

export default function QrDialog({ link, onClose }: { link: string; onClose: () => void }) {
  return (
    <Dialog title="QR code" onClose={onClose}>
      {link.length <= CAPACITY ? (
        <QrCode link={link} />
      ) : (
        <Alert tone="caution">
          This link is too long for a QR code: it has {plural(link.length, 'character')}, and a code holds{' '}
          {plural(CAPACITY, 'character')}. Put the link or the file on your course page instead.
        </Alert>
      )}
    </Dialog>
  );
}
