import { CircleHelp, Plus } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { BUILT_IN_PARAMETERS, SCHEMES } from '../../../engine/integrators/registry';
import type { Scheme } from '../../../engine/integrators/scheme';
import { sentenceOf } from '../../../engine/integrators/typed/lines';
import { readProgram, TYPED_LIMITS } from '../../../engine/integrators/typed/program';
import { usesName } from '../../../engine/integrators/typed/scheme';
import type { ScenarioMethod } from '../../../scenario/schema/method-schema';
import { editScenario } from '../../../state/store';
import { Button } from '../../controls/Button';
import { Flyout } from '../../controls/Popups';
import Tex from '../../controls/Tex';
import { Control } from '../../layout/parts';
import { CodeField } from './CodeField';
import { LanguageHelp } from './LanguageHelp';
import { ReportCard } from './ReportCard';
import './typed.css';
import { typesetLines } from './typeset-lines';

const SHOWN_FAULTS = 3;
const HELP = 'How to write a method';

interface Props {
  method: ScenarioMethod;
  index: number;
  /** The sliders of its parameters. */
  children: ReactNode;
}

/** A name that a built-in method has starts at its usual value. */
function firstValue(name: string): number {
  const presets = Object.values<Scheme>(SCHEMES).flatMap((scheme) => scheme.presets);
  const usual = presets.find(({ values }) => Object.hasOwn(values, name));
  return (BUILT_IN_PARAMETERS.some(({ key }) => key === name) && usual?.values[name]) || 1 / 2;
}

/**
 * Sound lines go to the scenario at each key. Lines with a fault go there only when the field is left: so the charts
 * keep the last method that ran, and nothing is lost.
 */
export default function MethodEditor({ method, index, children }: Props) {
  const { lines = '', parameters } = method;
  const [draft, setDraft] = useState<{ of: string; text: string }>();
  if (draft && draft.of !== lines) setDraft(undefined);
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => void root.current?.parentElement?.scrollIntoView({ block: 'nearest' }), []);
  const text = draft?.text ?? lines;
  const program = useMemo(() => readProgram(text, Object.keys(parameters ?? {})), [text, parameters]);
  const equations = useMemo(() => typesetLines(program), [program]);
  const { faults } = program;
  const offers = [...new Set(faults.flatMap(({ scalar }) => scalar ?? []))];

  function save(typed: string, values = parameters): void {
    if (typed.length > TYPED_LIMITS.characters || (typed === lines && values === parameters)) return;
    editScenario(({ methods }) => Object.assign(methods[index], { lines: typed, parameters: values }), {
      focus: index,
    });
    setDraft(undefined);
  }

  function change(typed: string): void {
    setDraft({ of: lines, text: typed });
    if (readProgram(typed, Object.keys(parameters ?? {})).faults.length === 0) save(typed);
  }

  /** A parameter that the lines no longer use keeps its value until another needs the room. */
  const used = Object.entries(parameters ?? {}).filter(([name]) => usesName(text, name));
  const addParameter = (name: string) => save(text, Object.fromEntries([...used, [name, firstValue(name)]]));

  return (
    <div ref={root} className={`stack method-editor ${text === lines ? '' : 'unsaved'}`}>
      <CodeField
        label="Lines of the method"
        {...{ text, faults }}
        onChange={change}
        onBlur={() => save(text)}
      />
      <div className="row">
        <div className="grow line-faults" aria-live="polite">
          {faults.length === 0 && <p className="soft">Compute u1, v1 and a1 from u, v and a.</p>}
          {faults.slice(0, SHOWN_FAULTS).map((fault, i) => (
            <p key={i}>{sentenceOf(fault)}</p>
          ))}
        </div>
        <Flyout label={HELP} trigger={<Button look="quiet" icon={CircleHelp} label={HELP} />}>
          <LanguageHelp />
        </Flyout>
      </div>
      {offers.length > 0 && (
        <div className="row wrap">
          {offers.map((name) => (
            <Button
              key={name}
              icon={Plus}
              disabled={used.length >= TYPED_LIMITS.parameters}
              onClick={() => addParameter(name)}
            >
              {`Make ${name} a parameter`}
            </Button>
          ))}
        </div>
      )}
      <div>{children}</div>
      <section className="typeset-lines" aria-label="Equations">
        {equations.map((equation, i) => (
          <Tex key={i}>{equation}</Tex>
        ))}
      </section>
      <Control id="report-card" name="Report card">
        <ReportCard method={method} hasFaults={faults.length > 0} />
      </Control>
    </div>
  );
}
