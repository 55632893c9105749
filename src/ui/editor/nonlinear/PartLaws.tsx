/** The law of a link or a truss bar, and the plastic hinges of a beam. */
import { LAWS } from '../../../engine/materials/registry';
import { hingeStiffness } from '../../../engine/members/beam';
import { memberTypeOf } from '../../../engine/members/registry';
import { ENDS } from '../../../engine/structure/frame';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { startingLaw } from '../../../scenario/edits/laws';
import { isLarge, linksOf, plasticEnds } from '../../../scenario/model';
import type { FrameModel, FrameSection, Member } from '../../../scenario/schema/model-schema';
import { unitsOf } from '../../../scenario/units';
import { Checks, LabelledSelect } from '../../controls/Fields';
import { OptionalNumber } from '../../OptionalNumber';
import { editLink, editMember } from '../edit-model';
import { LawForm } from './LawForm';
import type { LawUnits } from './LawPreview';
import { startingMoment, startingStretch, type Solved } from './starts';

/** For a link that has only a dashpot, in a model that has no other spring. */
const USUAL_STIFFNESS = 100;

/** Small, as it is a share of a stiff spring. It keeps a joint between two yielded hinges from turning freely. */
const HINGE_HARDENING = 0.001;

const STRAIN_NAMES = [
  ['engineering', 'Engineering'],
  ['green', 'Green'],
  ['logarithmic', 'Logarithmic'],
] as const;

function lawUnits(scenario: Runnable, turns: boolean): LawUnits {
  const { force, length } = unitsOf(scenario);
  return turns ? { turns, force: `${force}·${length}`, stretch: 'rad' } : { turns, force, stretch: length };
}

export function LinkLaw({ solved, index }: { solved: Solved; index: number }) {
  const links = linksOf(solved.scenario.model);
  const link = links[index];
  const stiffness =
    link.stiffness || (links.findLast((other) => other.stiffness)?.stiffness ?? USUAL_STIFFNESS);
  return (
    <LawForm
      law={link.law}
      at={['model', 'links', index, 'law']}
      k={link.stiffness ?? 0}
      units={lawUnits(solved.scenario, link.direction === 'rz')}
      start={(kind) => startingLaw(kind, stiffness, startingStretch(solved, link), link.law)}
      onChange={(law) =>
        editLink(index, { law, ...(law && !LAWS[law.kind].worksWithoutStiffness && { stiffness }) })
      }
    />
  );
}

interface MemberProps {
  solved: Solved;
  index: number;
  member: Member;
  section: FrameSection;
  length: number;
}

function BarLaw({ solved, index, member, section, length }: MemberProps) {
  const k = (section.E * section.A) / length;
  return (
    <LawForm
      law={member.law}
      at={['model', 'members', index, 'law']}
      k={k}
      units={lawUnits(solved.scenario, false)}
      start={(kind) => startingLaw(kind, k, startingStretch(solved, member, length), member.law)}
      onChange={(law) => editMember(index, { law })}
    >
      {isLarge(solved.scenario.model) && (
        <LabelledSelect
          label="Strain"
          value={member.strain ?? 'engineering'}
          options={STRAIN_NAMES}
          onChange={(strain) => editMember(index, { strain })}
        />
      )}
    </LawForm>
  );
}

function PlasticHinges({ solved, index, member, section, length }: MemberProps) {
  const hinges = member.plasticHinges;
  const ends = plasticEnds(member);
  const place = ['model', 'members', index, 'plasticHinges'];
  const k = hinges?.stiffness ?? hingeStiffness(section, length);
  const units = lawUnits(solved.scenario, true);

  function tick(at: typeof ends): void {
    const [end] = at;
    const law = hinges?.law ?? {
      kind: 'bilinear',
      yieldForce: startingMoment(solved, index, section, end),
      hardening: HINGE_HARDENING,
    };
    editMember(index, { plasticHinges: { ...hinges, at, law } });
  }

  return (
    <>
      <div className="row wrap hinge-ends">
        <span className="soft">Plastic hinge at</span>
        <Checks
          lead="Plastic hinge at"
          value={ends}
          options={ENDS}
          textOf={(end) => member[end]}
          onChange={tick}
        />
      </div>
      {hinges && ends.length > 0 && (
        <LawForm
          law={hinges.law}
          at={[...place, 'law']}
          {...{ k, units }}
          mayBeLinear={false}
          start={(kind) =>
            startingLaw(kind, k, startingMoment(solved, index, section, ends[0]) / k, hinges.law)
          }
          onChange={(law) => editMember(index, { plasticHinges: law && { ...hinges, law } })}
        >
          <OptionalNumber
            placeholder="automatic"
            label={`k (${units.force}/rad)`}
            at={[...place, 'stiffness']}
            value={hinges.stiffness}
            onChange={(stiffness) => editMember(index, { plasticHinges: { ...hinges, stiffness } })}
          />
        </LawForm>
      )}
    </>
  );
}

export function MemberLaw({ solved, model, index }: { solved: Solved; model: FrameModel; index: number }) {
  const member = model.members[index];
  const section = model.sections.find(({ id }) => id === member.section);
  const [from, to] = ENDS.map((end) => model.nodes.find(({ id }) => id === member[end]));
  const length = from && to ? Math.hypot(to.x - from.x, to.y - from.y) : 0;
  if (!section || length === 0)
    return <p className="soft">A law needs a member with a section and a length.</p>;
  const Form = memberTypeOf(member).bends ? PlasticHinges : BarLaw;
  return <Form {...{ solved, index, member, section, length }} />;
}
