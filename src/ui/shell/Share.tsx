import { Link } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../controls/Button';
import { Flyout } from '../controls/Popups';

export function Share() {
  const [shared, setShared] = useState({ link: '', message: '' });

  async function copy(): Promise<void> {
    const link = location.href;
    setShared({ link, message: 'Copy this link.' });
    try {
      await navigator.clipboard.writeText(link);
      setShared({ link, message: 'Link copied.' });
    } catch {
      // Without leave to use the clipboard, the link is there to be copied by hand.
    }
  }

  return (
    <Flyout
      label="Share"
      trigger={
        <Button look="primary" icon={Link} onClick={() => void copy()}>
          Share
        </Button>
      }
    >
      <div className="stack share">
        <h3 aria-live="polite">{shared.message}</h3>
        <input
          className="input"
          aria-label="Link"
          readOnly
          value={shared.link}
          onFocus={({ target }) => target.select()}
        />
        <p className="soft">
          It holds the whole model, the methods and this view. Nothing is stored on a server.
        </p>
      </div>
    </Flyout>
  );
}
