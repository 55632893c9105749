import { Presentation, Snowflake } from 'lucide-react';
import { THEMES, toggleFrozen, useDisplay, useFrozen } from '../../state/display';
import { bindTo } from '../../ui/bind';
import { Button } from '../../ui/controls/Button';
import { Check, LabelledSegments } from '../../ui/controls/Fields';
import { Flyout } from '../../ui/controls/Popups';

export function DisplayMenu() {
  const field = bindTo(useDisplay(), (change) => useDisplay.setState(change));
  const isFrozen = useFrozen();
  return (
    <Flyout
      label="Display"
      trigger={
        <Button
          look={isFrozen ? 'primary' : 'quiet'}
          icon={isFrozen ? Snowflake : Presentation}
          label={isFrozen ? 'Display: curves are frozen' : 'Display'}
        />
      }
    >
      <div className="stack display-menu">
        <Check {...field('isProjecting')}>Projector mode</Check>
        <p className="soft">Large type and thick lines. A clicker steps through time, and F freezes.</p>
        <Check value={isFrozen} onChange={toggleFrozen}>
          Freeze the curves
        </Check>
        <p className="soft">They stay behind in grey, to compare with what you do next.</p>
        <LabelledSegments label="Theme" options={THEMES} {...field('theme')} />
      </div>
    </Flyout>
  );
}
