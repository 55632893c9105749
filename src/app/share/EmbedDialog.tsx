import { useState, type ComponentProps } from 'react';
import { DEFAULT_EMBED, EMBED_CONTROLS, EMBED_PANELS, embedQuery } from '../../scenario/links/embed';
import { useScenario } from '../../state/store';
import { CopyButton } from '../../ui/controls/CopyButton';
import { Check, Checks } from '../../ui/controls/Fields';
import { Dialog } from '../../ui/controls/Popups';
import { partsOnPage, STUDY_BAR } from '../../ui/layout/parts';
import { iframeHtml } from './iframe-html';
import { LocalCaution } from './LocalCaution';
import './share.css';
import { titleIn } from '../../catalogue/screen';
import { useOpenStudy } from '../../state/study';
import { controlsOf } from '../embed/method-controls';
import { splitFragment } from '../../scenario/links/link';

const NAMES = new Map([
  ['structure', 'Structure'],
  ['response', 'Response'],
  ['verdict', 'Verdict'],
  ['accuracy', 'Accuracy curves'],
  ['dt', 'Δt'],
  ['beta', 'β'],
  ['gamma', 'γ'],
  ['alpha', 'α'],
  ['rhoInfinity', 'ρ∞'],
  ['theta', 'θ'],
  ['parameters', 'Parameters'],
  ['methods', 'Choice of methods'],
]);

interface ChoicesProps<T extends string> extends ComponentProps<typeof Checks<T>> {
  legend: string;
  names?: Map<string, string>;
}

function Choices<T extends string>({ legend, names = NAMES, ...checks }: ChoicesProps<T>) {
  return (
    <fieldset className="embed-choices row wrap">
      <legend className="soft">{legend}</legend>
      <Checks {...checks} textOf={(option) => names.get(option)} />
    </fieldset>
  );
}

/** The open study's parts of one kind, all chosen at first. */
function useParts(kind: Parameters<typeof partsOnPage>[0]) {
  const [names] = useState(() => partsOnPage(kind));
  // An embedded page never has the editor.
  const options = [...names.keys()].filter((id) => id !== 'edit');
  const [value, onChange] = useState(options);
  return { names, options, value, onChange, hidden: options.filter((id) => !value.includes(id)) };
}

export default function EmbedDialog({ link, onClose }: { link: string; onClose: () => void }) {
  const [study, scenario] = [useOpenStudy(), useScenario()];
  const hasLesson = splitFragment(new URL(link).hash).parameters.has('lesson');
  const hasPanels = study.lab === 'integrate' && !hasLesson;
  const offered = EMBED_CONTROLS.filter(
    (key) =>
      key === 'dt' ||
      key === 'methods' ||
      (key === 'parameters' && scenario.parameters?.length) ||
      scenario.methods.flatMap(controlsOf).some(({ control }) => control === key),
  );
  const usual = offered.filter((key) => DEFAULT_EMBED.controls.includes(key));
  const [panels, setPanels] = useState(DEFAULT_EMBED.panels);
  const [controls, setControls] = useState(usual);
  const [studyPanels, studyControls] = [useParts('panel'), useParts('control')];
  const embed = { panels, controls, hidden: [...studyPanels.hidden, ...studyControls.hidden] };
  const height = hasPanels && !panels.includes('accuracy') ? 560 : 760;
  const html = iframeHtml(link, titleIn(study, scenario).title, embed, height);
  return (
    <Dialog title="Embed in a page" onClose={onClose}>
      {hasLesson ? (
        <p>The page holds the open lesson, from this step. Each step chooses its own panels and controls.</p>
      ) : hasPanels ? (
        <>
          <Choices
            legend="Panels, at least one"
            options={EMBED_PANELS}
            value={panels}
            onChange={(next) => next.length > 0 && setPanels(next)}
          />
          <Choices legend="Controls" options={offered} value={controls} onChange={setControls} />
        </>
      ) : (
        <>
          <Choices
            legend="Panels, at least one"
            {...studyPanels}
            onChange={(next) => next.some((id) => id !== STUDY_BAR) && studyPanels.onChange(next)}
          />
          <Check value={controls.length > 0} onChange={(isOn) => setControls(isOn ? usual : [])}>
            Show the controls
          </Check>
          {controls.length > 0 && <Choices legend="Controls" {...studyControls} />}
        </>
      )}
      <label className="stack">
        <span className="soft">HTML for your course page</span>
        <textarea
          className="input embed-html"
          readOnly
          value={html}
          onFocus={({ target }) => target.select()}
        />
      </label>
      <div className="row">
        <CopyButton text={html}>Copy the HTML</CopyButton>
        <a href={link + embedQuery(embed)} target="_blank">
          Preview in a new tab
        </a>
      </div>
      <LocalCaution />
    </Dialog>
  );
}
