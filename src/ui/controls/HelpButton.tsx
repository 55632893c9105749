import { CircleHelp } from 'lucide-react';
import { memo } from 'react';
import { studyOn } from '../../catalogue/screen';
import { FIGURE_QUERY, openHelp } from '../../state/help';
import { useStore } from '../../state/store';
import { Button } from './Button';

/** Opens the paragraph on a panel of the open study or, without `panel`, on the study. */
export const HelpButton = memo(function HelpButton({ panel }: { panel?: string }) {
  if (location.search === FIGURE_QUERY) return null;
  return (
    <Button
      look="quiet"
      className="help-button"
      icon={CircleHelp}
      aria-haspopup="dialog"
      label={panel ? 'Explain this panel' : 'Explain this study'}
      onClick={() => openHelp({ study: studyOn(useStore.getState()).id, panel })}
    />
  );
});
