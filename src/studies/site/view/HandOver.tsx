import { Building2, Spline } from 'lucide-react';
import { useEffect, useState } from 'react';
import { formatNumber } from '../../../scenario/numbers';
import { gravityOf } from '../../../scenario/units';
import type { View } from '../../../catalogue/view';
import { rewind } from '../../../state/playback';
import { useStore } from '../../../state/store';
import { Button } from '../../../ui/controls/Button';
import { motionOf, offerUndo, setGroundRecord } from '../../../ui/records/apply-record';
import { inG } from '../../../ui/ground/amounts';
import { editSite, type SiteScenario } from '../../../ui/ground/use-site';
import type { Solved } from './solved';

const seriesOf = (values: Float64Array, step: number) => ({ times: values.map((_, i) => i * step), values });

/** The site and the rock's motion stay in the scenario, so the study is the same on the way back. */
function leaveForIntegrate(
  { input, step }: Solved,
  change: (draft: SiteScenario) => void,
  view: Partial<View>,
): void {
  editSite((draft) => {
    const { bedrockMotion } = draft;
    // A sine lasts as long as the run, which is about to change.
    if (bedrockMotion.history.kind === 'sine')
      draft.bedrockMotion = motionOf(bedrockMotion.label ?? 'Sine', seriesOf(input.acceleration, step));
    draft.ground = undefined;
    change(draft);
  });
  useStore.setState((state) => ({
    lab: 'integrate',
    view: rewind({ ...state.view, ...view, pausedAt: undefined }),
  }));
}

function shakeStructure(solved: Solved): void {
  const { surface, step } = solved;
  const { loads, initial } = useStore.getState().scenario;
  function change(draft: SiteScenario): void {
    const label = ['Surface of the site', draft.bedrockMotion.label].filter(Boolean).join(': ');
    setGroundRecord(draft, label, seriesOf(surface.acceleration, step), true);
  }
  leaveForIntegrate(solved, change, {});
  const replaced = loads?.length || initial ? ' It replaces the loads and initial conditions.' : '';
  offerUndo(
    `The motion of the site’s surface is now the ground motion, with a peak of ${inG(surface.peakAcceleration)}.${replaced}`,
  );
}

function openSprings(solved: Solved): void {
  const { detail, input, surface, step, length, inputKind } = solved;
  const support =
    inputKind === 'outcrop'
      ? 'A dashpot stands for the rock, and lets falling waves leave.'
      : 'Its base moves with the rock.';
  function change(draft: SiteScenario): void {
    const peak = `${formatNumber(surface.peakAcceleration * gravityOf(draft))}\u00a0${length}/s²`;
    setGroundRecord(draft, draft.bedrockMotion.label ?? '', seriesOf(input.acceleration, step), true);
    Object.assign(draft, detail.springs);
    draft.damping = draft.supportMotions = undefined;
    draft.title = 'Soil as springs';
    draft.subject = 'response';
    draft.note = `A unit area of the softened soil. ${support} In the frequency domain its surface peaks at ${peak}.`;
  }
  leaveForIntegrate(solved, change, { quantity: 'a', total: true, focus: 0 });
  offerUndo('The soil column has taken the place of the structure.');
}

interface Props {
  solved?: Solved;
  /** Whether the result is that of the latest edit. */
  isCurrent: boolean;
}

/** The ways in which a result leaves the study. */
export function HandOver({ solved, isCurrent }: Props) {
  // A click that comes before the latest edit is solved waits for it.
  const [wanted, setWanted] = useState<typeof shakeStructure>();
  if (wanted && !solved) setWanted(undefined);
  useEffect(() => {
    if (solved && isCurrent) wanted?.(solved);
  }, [wanted, solved, isCurrent]);
  const handOver = (action: typeof shakeStructure) => ({
    disabled: !solved,
    onClick: () => setWanted(() => action),
  });

  return (
    <>
      <Button
        icon={Building2}
        title="Make the surface’s motion the ground motion of the current structure"
        {...handOver(shakeStructure)}
      >
        Shake the structure
      </Button>
      <Button
        icon={Spline}
        title="Open the column as a spring-mass model in the Integrate lab"
        {...handOver(openSprings)}
      >
        Open as springs
      </Button>
    </>
  );
}
