import { useState } from 'react';
import { BLANKS, TEMPLATES, type Template } from '../../scenario/examples/templates';
import { count, nonNegative, positive } from '../../scenario/schema/fields';
import { openPage } from '../../state/storage/autosave';
import { useStore } from '../../state/store';
import { DEFAULT_MEMBER_KIND } from '../../engine/members/registry';
import { Button } from '../controls/Button';
import { LabelledNumber, LabelledSelect, Segments } from '../controls/Fields';
import { Dialog } from '../controls/Popups';
import { NOTHING, useEditor } from './editor-state';
import { analysesIn } from '../../scenario/definition';
import { homeOf } from '../../catalogue/screen';
import { inUnits, ownUnits, usualValues } from '../../scenario/conversion/template-units';
import type { UnitSystemId } from '../../scenario/units';
import { UNIT_OPTIONS } from './UnitsField';

const size = positive.min(1e-4).max(1e12);

/** The analyses whose settings suit only the model that they were chosen for. */
const FITTED = ['frequency-response', 'sweep'];

/** Keeps the methods and the settings of the structure's studies, and replaces all else. */
function start(template: Template, typed: Record<string, number>): void {
  const built = template.build({ ...usualValues(template), ...typed });
  const { scenario, view } = useStore.getState();
  const { version, methods } = scenario;
  const otherAnalyses = analysesIn(scenario).filter(
    (analysis) =>
      !['integrate', 'ground', 'solvers'].includes(homeOf({ version, analysis }).lab) &&
      !FITTED.includes(analysis.kind),
  );
  openPage({
    scenario: {
      version,
      title: template.name,
      ...built,
      methods,
      analysis: { kind: 'response' },
      otherAnalyses,
    },
    view: { ...view, pausedAt: undefined, frequency: undefined },
  });
  const isBlankFrame = built.model.kind === 'frame' && built.model.nodes.length === 0;
  useEditor.setState(({ generation }) => ({
    isOpen: true,
    generation: generation + 1,
    selection: NOTHING,
    snap: undefined,
    tab: 'model',
    tool: isBlankFrame ? DEFAULT_MEMBER_KIND : 'select',
  }));
}

/** One who works in kips or pounds is likely to go on so. */
function unmetricUnits(): UnitSystemId | undefined {
  const { units } = useStore.getState().scenario;
  return units?.includes('N') ? undefined : units;
}

export default function TemplateDialog({ onClose }: { onClose: () => void }) {
  const [picked, setTemplate] = useState(TEMPLATES[0]);
  const [chosenUnits, setUnits] = useState(unmetricUnits);
  const units = chosenUnits ?? ownUnits(picked);
  const template = inUnits(picked, units);
  const [typed, setTyped] = useState<Record<string, number>>({});
  function create(chosen: Template): void {
    start(chosen, typed);
    onClose();
  }
  return (
    <Dialog title="New model" width={790} onClose={onClose}>
      <h3>Draw or type it from nothing</h3>
      <div className="row wrap">
        {BLANKS.map((blank) => (
          <Button key={blank.name} className="grow" onClick={() => create(blank)}>
            {blank.name}
          </Button>
        ))}
      </div>
      <h3>Or start from a template</h3>
      <Segments
        label="Template"
        value={template.name}
        options={TEMPLATES.map(({ name }) => name)}
        onChange={(next) => {
          setTemplate(TEMPLATES.find(({ name }) => name === next) ?? picked);
          setTyped({});
        }}
      />
      <div className="field-grid">
        <LabelledSelect
          label="In the units"
          value={units}
          options={UNIT_OPTIONS}
          onChange={(next) => {
            setUnits(next);
            setTyped({});
          }}
        />
        {template.fields.map(({ key, label, value, most, mayBeZero }) => (
          <LabelledNumber
            key={label}
            label={label}
            value={typed[key] ?? value}
            rule={most ? count.max(most) : mayBeZero ? nonNegative.max(1e12) : size}
            onChange={(next) => setTyped({ ...typed, [key]: next })}
          />
        ))}
      </div>
      <div className="row">
        <p className="soft grow">Your methods stay. Undo brings the present model back.</p>
        <Button look="primary" onClick={() => create(template)}>
          Create
        </Button>
      </div>
    </Dialog>
  );
}
