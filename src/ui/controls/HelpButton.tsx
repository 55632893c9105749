import { CircleHelp } from 'lucide-react';
import { memo } from 'react';
import { studyOn } from '../../catalogue/screen';
import { openHelp } from '../../state/help';
import { useStore } from '../../state/store';
import { Button } from './Button';

/** Opens the paragraph on a panel of the open study or, without `panel`, on the study. */
export const HelpButton = memo(function HelpButton({ panel }: { panel?: string }) {
  return (
    <Button
      look="quiet"
      className="help-button"
      icon={CircleHelp}
      label={panel ? 'Explain this panel' : 'Explain this study'}
      onClick={() => openHelp({ study: studyOn(useStore.getState()).id, panel })}
    />
  );
});
