import { Building2, Download, Spline } from 'lucide-react';
import { formatNumber } from '../../../../scenario/numbers';
import { gravityOf } from '../../../../scenario/units';
import type { View } from '../../../../scenario/view';
import { rewind } from '../../../../state/playback';
import { useStore } from '../../../../state/store';
import { Button } from '../../../controls/Button';
import { exportResult } from '../../../export/export-run';
import { offerUndo, setGroundRecord } from '../../../records/apply-record';
import { editStudy, type SiteAnalysis } from './site-state';
import type { Solved } from './solved';
import { editSite, type SiteScenario } from './use-site';
import { inG } from './verdict';

/** The site and the rock's motion stay in the scenario, so the study is the same on the way back. */
function leaveForIntegrate(change: (draft: SiteScenario) => void, view: Partial<View>, notice: string): void {
  editSite((draft) => {
    const hasSettings = draft.analysis.kind === 'site-response' && Object.keys(draft.analysis).length > 1;
    if (!hasSettings) draft.analysis = { kind: 'response' };
    change(draft);
  });
  useStore.setState((state) => ({
    lab: 'integrate',
    view: rewind({
      ...state.view,
      ...view,
      pausedAt: undefined,
      site: { ...state.view.site, isGuest: true },
    }),
  }));
  offerUndo(notice);
}

function shakeStructure({ surface: { acceleration: values, peakAcceleration }, step }: Solved): void {
  const series = { times: values.map((_, i) => i * step), values };
  const { loads, initial } = useStore.getState().scenario;
  leaveForIntegrate(
    (draft) => {
      const label = ['Surface of the site', draft.bedrockMotion.label].filter(Boolean).join(': ');
      draft.ground = undefined;
      setGroundRecord(draft, label, series, true);
    },
    {},
    `The motion of the site’s surface is now the ground motion, with a peak of ${inG(peakAcceleration)}.${loads?.length || initial ? ' It replaces the loads and initial conditions.' : ''}`,
  );
}

function openSprings({ detail: { springs }, input, surface, step, length, inputKind }: Solved): void {
  const peak = surface.peakAcceleration;
  const rock = inputKind === 'outcrop' ? 'a dashpot for the rock' : 'a base that moves with the rock';
  leaveForIntegrate(
    (draft) => {
      const series = { times: input.acceleration.map((_, i) => i * step), values: input.acceleration };
      draft.ground = draft.damping = draft.supportMotions = undefined;
      setGroundRecord(draft, draft.bedrockMotion.label ?? '', series, true);
      Object.assign(draft, springs);
      draft.title = 'The soil column as springs';
      draft.note = `A unit area of the softened soil, with ${rock}. In the frequency domain the surface peaks at ${formatNumber(peak * gravityOf(draft))} ${length}/s² (${inG(peak)}).`;
    },
    { quantity: 'a', total: true, focus: 0 },
    'The soil column has taken the place of the structure.',
  );
}

interface Props {
  solved?: Solved;
  /** Whether the result is that of the latest edit. */
  isCurrent: boolean;
  analysis: SiteAnalysis;
}

/** The ways in which a result leaves the study. */
export function HandOver({ solved, isCurrent, analysis }: Props) {
  const handOver = (action: (solved: Solved) => void) => ({
    disabled: !solved || !isCurrent,
    onClick: () => solved && action(solved),
  });

  function download(): void {
    // The file is computed from the scenario, which may not hold the samples yet.
    const { site, bedrockMotion, ground } = useStore.getState().scenario;
    if (!site || !(bedrockMotion ?? ground)) editStudy(() => {});
    exportResult(analysis);
  }

  return (
    <div className="row wrap site-tools">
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
      <Button icon={Download} title="Download this result as a table" onClick={download}>
        CSV
      </Button>
    </div>
  );
}
