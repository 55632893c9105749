import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { headingOf, titleIn } from '../../catalogue/screen';
import { studiesOf } from '../../catalogue/studies';
import { setView, useScenario, useStore } from '../../state/store';
import { useOpenStudy } from '../../state/study';
import { Button } from '../controls/Button';
import { Segments } from '../controls/Fields';
import { useEditor } from '../editor/editor-state';
import { CsvButton } from '../export/CsvButton';
import { Control, LeftOut, STUDY_BAR, usePart } from './parts';
import { ParameterSliders } from '../parameters/ParameterSliders';
import { HelpButton } from '../controls/HelpButton';

function edit(): void {
  useEditor.setState({ isOpen: true });
  useStore.setState({ lab: 'integrate' });
}

const EDIT = (
  <Button icon={Pencil} onClick={edit}>
    Edit
  </Button>
);

/** The title and the note. Where they are the structure's, `buttons` lead to its editor. */
export function Heading({ buttons = EDIT, hasNote = true }: { buttons?: ReactNode; hasNote?: boolean }) {
  const [study, scenario] = [useOpenStudy(), useScenario()];
  const { title, note } = titleIn(study, scenario);
  return (
    <>
      <header className="row">
        <h2 className="grow title name">{title}</h2>
        <HelpButton />
        {!headingOf(study, scenario) && (
          <Control id="edit" name="Edit the model">
            {buttons}
          </Control>
        )}
      </header>
      {hasNote && note && <p className="soft note scenario-note">{note}</p>}
    </>
  );
}

const GROUND_PARTS: unknown[] = ['site', 'slope', 'section', 'bedrockMotion'];

/** The sliders show where they can change the result. */
function HeadingAndParameters() {
  const [study, scenario] = [useOpenStudy(), useScenario()];
  const isOfGround = scenario.expressions?.some(({ at }) => GROUND_PARTS.includes(at[0]));
  return (
    <>
      <Heading />
      {(!headingOf(study, scenario) || (study.lab === 'ground' && isOfGround)) && <ParameterSliders />}
    </>
  );
}

let hadFocus = false;

/** Each study may render a frame of its own, so the bar hands the focus to its successor. */
function passFocusOn(bar: HTMLDivElement) {
  if (hadFocus) bar.querySelector<HTMLElement>('[aria-checked=true]')?.focus({ preventScroll: true });
  return () => {
    hadFocus = bar.contains(document.activeElement);
  };
}

const BAR = { id: STUDY_BAR, name: 'Choice of study' };

function StudyBar({ children }: { children: ReactNode }) {
  const { id, lab } = useOpenStudy();
  const options = studiesOf(lab).map((study) => [study.id, study.name] as const);
  const part = usePart('panel', BAR.id, BAR.name);
  if (options.length < 2) return null;
  if (!part) return <LeftOut {...BAR} />;
  return (
    <div ref={passFocusOn} className="card study-bar row wrap" {...part}>
      <Segments label="Study" value={id} options={options} onChange={(next) => setView({ [lab]: next })} />
      <div className="row wrap study-tools">{children}</div>
    </div>
  );
}

interface Props {
  className?: string;
  heading?: ReactNode;
  controls?: ReactNode;
  /** Beside the choice of study. */
  tools?: ReactNode;
  hasResult?: boolean;
  /** Whether the results are those from before a fault. */
  isStale?: boolean;
  children: ReactNode;
}

/** The frame of every study. On a phone the main panel and the verdict go above the controls. */
export function StudyFrame({
  className = '',
  heading = <HeadingAndParameters />,
  controls,
  tools,
  hasResult = true,
  isStale,
  children,
}: Props) {
  return (
    <main className={`lab ${className}`}>
      <section className="card side stack" aria-label="Controls">
        {heading}
        {controls}
      </section>
      <div className={`results stack ${isStale ? 'stale' : ''}`}>
        <StudyBar>
          {tools}
          {hasResult && <CsvButton />}
        </StudyBar>
        {children}
      </div>
    </main>
  );
}

/** In place of a study, says what the scenario lacks for it. The children are the remedies. */
export function Lack({ text, children }: { text: string; children: ReactNode }) {
  return (
    <StudyFrame hasResult={false}>
      <div className="card needs stack">
        <h3>{text}</h3>
        <div className="row wrap">{children}</div>
      </div>
    </StudyFrame>
  );
}
