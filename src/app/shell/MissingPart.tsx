import { dismissMissingPart, useIsPartMissing } from '../../state/missing-parts';
import { Alert } from '../../ui/layout/Banner';
import { ReloadButton } from '../../ui/layout/ReloadButton';

/** It floats, so that it is in view above a dialog, in an embed and on a page that has scrolled. */
export function MissingPart() {
  const isMissing = useIsPartMissing();

  return (
    // A dialog hides the rest of the page from screen readers, except for live regions.
    <div className="missing-part" aria-live="assertive">
      {isMissing && (
        <Alert tone="error" actions={<ReloadButton />} onDismiss={dismissMissingPart}>
          A part of the app could not be loaded. Your connection is down, or the site has a new version.
          Reload when you are online: your work is kept.
        </Alert>
      )}
    </div>
  );
}
