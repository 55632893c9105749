import { LayoutPanelLeft } from 'lucide-react';
import { useState } from 'react';
import type { Step } from '../../../lessons/lesson';
import { Button } from '../../../ui/controls/Button';
import { Segments } from '../../../ui/controls/Fields';
import { Dialog } from '../../../ui/controls/Popups';
import { partsOnPage } from '../../../ui/layout/parts';
import { editStep } from './step-context';
import { LABS_PART } from '../../../lessons/parts';

interface Props {
  step: Step;
  index: number;
}

const STATES = [
  ['shown', 'Shown'],
  ['hideUntilAnswered', 'Once answered'],
  ['hide', 'Hidden'],
] as const;

const LISTS = ['hide', 'hideUntilAnswered'] as const;

/** A part that the step hides is listed even if the page does not have it now. */
function groupsFor(step: Step): [title: string, parts: Map<string, string>][] {
  const groups: ReturnType<typeof groupsFor> = [
    ['Readings', partsOnPage('reading')],
    ['Panels', partsOnPage('panel')],
    ['Controls', partsOnPage('control').set(LABS_PART, 'The other labs')],
  ];
  const listed = groups.flatMap(([, parts]) => [...parts.keys()].map((id) => id.toLowerCase()));
  const others = LISTS.flatMap((list) => step[list]).filter((id) => !listed.includes(id));
  return [...groups, ['Not on the page now', new Map(others.map((id) => [id, id]))]];
}

function PartsDialog({ step, index, onClose }: Props & { onClose: () => void }) {
  const [groups] = useState(() => groupsFor(step).filter(([, parts]) => parts.size > 0));
  const set = (id: string, state: (typeof STATES)[number][0]) =>
    editStep(index, (draft) => {
      for (const list of LISTS)
        draft[list] = [...draft[list].filter((other) => other !== id), ...(list === state ? [id] : [])];
    });
  return (
    <Dialog title={`What step ${index + 1} shows`} width={600} onClose={onClose}>
      <p>Keep back whatever would give an answer away. Play the lesson to see the outcome.</p>
      {groups.map(([title, parts]) => (
        <section key={title} className="stack part-choices">
          <h3>{title}</h3>
          {Array.from(parts, ([spelt, name]) => {
            const id = spelt.toLowerCase();
            return (
              <div key={id} className="row wrap">
                <span className="grow">{name}</span>
                <Segments
                  label={name}
                  value={LISTS.find((list) => step[list].includes(id)) ?? 'shown'}
                  options={STATES}
                  onChange={(state) => set(id, state)}
                />
              </div>
            );
          })}
        </section>
      ))}
    </Dialog>
  );
}

export function PartsButton(props: Props) {
  const [isOpen, setOpen] = useState(false);
  const hidden = props.step.hide.length + props.step.hideUntilAnswered.length;
  return (
    <>
      <Button icon={LayoutPanelLeft} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {hidden > 0 ? `Hide parts (${hidden})` : 'Hide parts'}
      </Button>
      {isOpen && <PartsDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
