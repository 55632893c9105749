import { Check, Copy } from 'lucide-react';
import { useState } from 'react';
import { showNotices } from '../../state/notices';
import { Button } from './Button';

export function CopyButton({ text, children }: { text: string; children: string }) {
  const [copied, setCopied] = useState<string>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      showNotices({
        tone: 'error',
        text: 'The browser does not let this page copy. Select the text and copy it by hand.',
      });
    }
  }
  return (
    <Button icon={copied === text ? Check : Copy} onClick={() => void copy()}>
      {copied === text ? 'Copied' : children}
    </Button>
  );
}
