import { useEffect, useState } from 'react';
import { setPanelsOff, useDisplay } from '../../state/display';
import { useHiddenByLesson } from '../../state/lesson';
import { useOpenStudy } from '../../state/study';
import { Check } from '../../ui/controls/Fields';
import { partsOnPage } from '../../ui/layout/parts';

/** The study's panels, which come and go with its results and with the rows that hold them. */
function usePanelsOnPage(): [id: string, name: string][] {
  const [panels, setPanels] = useState(() => JSON.stringify([...partsOnPage('panel')]));
  useEffect(() => {
    const observer = new MutationObserver(() => setPanels(JSON.stringify([...partsOnPage('panel')])));
    observer.observe(document.body, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, []);
  return JSON.parse(panels) as [string, string][];
}

/** A tick for each panel that projector mode shows of the open study. */
export default function PanelChoice() {
  const study = useOpenStudy();
  const off = useDisplay(({ panelsOff }) => panelsOff[study.id] as string[] | undefined) ?? [];
  const byLesson = useHiddenByLesson();
  const panels = usePanelsOnPage().filter(([id]) => !byLesson.includes(id));
  return (
    <fieldset className="panel-choice">
      <legend className="soft">Panels to project in this study</legend>
      {panels.map(([id, name]) => (
        <Check
          key={id}
          value={!off.includes(id)}
          onChange={(isOn) => setPanelsOff(study.id, isOn ? off.filter((each) => each !== id) : [...off, id])}
        >
          {name}
        </Check>
      ))}
      {panels.every(([id]) => off.includes(id)) && (
        <p className="problem">No panel is left. Tick one to see it.</p>
      )}
    </fieldset>
  );
}
