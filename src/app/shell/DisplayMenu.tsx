import { Presentation, Snowflake } from 'lucide-react';
import { THEMES, toggleFrozen, useDisplay, useFrozen } from '../../state/display';
import { bindTo } from '../../ui/bind';
import { Button } from '../../ui/controls/Button';
import { Check, LabelledSegments } from '../../ui/controls/Fields';
import { Flyout } from '../../ui/controls/Popups';
import { onDemand } from '../../ui/layout/on-demand';

const PanelChoice = onDemand(() => import('./PanelChoice'));

export function DisplayMenu() {
  const display = useDisplay();
  const field = bindTo(display, (change) => useDisplay.setState(change));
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
        {display.isProjecting && <PanelChoice />}
        <Check value={isFrozen} onChange={toggleFrozen}>
          Freeze the curves
        </Check>
        <p className="soft">They stay behind in grey, to compare with what you do next.</p>
        <LabelledSegments label="Theme" options={THEMES} {...field('theme')} />
      </div>
    </Flyout>
  );
}
