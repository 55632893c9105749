import { useMemo, type ReactNode } from 'react';
import { SITE_LIMITS } from '../../../scenario/schema/site-limits';
import { useViewPartFields } from '../../../ui/view-fields';
import { siteSettings } from '../settings';
import { unitsOf } from '../../../scenario/units';
import { useAnalysis } from '../../../state/workers/channel';
import { Button } from '../../../ui/controls/Button';
import { Segments } from '../../../ui/controls/Fields';
import { VerdictBanner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { useGround } from '../../../ui/ground/use-site';
import { splitLayers } from './column-edits';
import { ColumnPanel } from './ColumnPanel';
import { CurveRemedies } from './curves/CurveRemedies';
import { HandOver } from './HandOver';
import { IterationView } from './IterationView';
import { MotionsView } from './MotionsView';
import { ProfilesView } from './ProfilesView';
import './site.css';
import { SiteControls } from './SiteControls';
import type { Solved } from './solved';
import { SteppingView } from './SteppingView';
import { verdictOf } from './verdict';
import { setSettings, useRequest } from '../../../state/study';
import { SITE } from '../study';

const TABS = [
  ['motions', 'Motions'],
  ['profiles', 'Profiles'],
  ['iteration', 'Iteration'],
  ['stepping', 'Time stepping'],
] as const;

const VIEWS = {
  motions: MotionsView,
  profiles: ProfilesView,
  iteration: IterationView,
  stepping: SteppingView,
};

/** By the field at fault. */
const REMEDIES: Partial<Record<string, ReactNode>> = {
  'analysis.input': <Button onClick={() => setSettings(SITE, { input: undefined })}>Use outcrop</Button>,
  'analysis.output.depth': (
    <Button onClick={() => setSettings(SITE, { output: undefined })}>Show the surface</Button>
  ),
};

function useSolved() {
  const { analysis } = useRequest(SITE);
  const { result, scenario, ...state } = useAnalysis({ ...useGround(), analysis });
  const solved = useMemo((): Solved | undefined => {
    if (!result?.detail || !scenario) return undefined;
    const { input: inputKind, strainRatio } = siteSettings(scenario.analysis);
    const { length } = unitsOf(scenario);
    return { ...result, detail: result.detail, site: scenario.site, strainRatio, inputKind, length };
  }, [result, scenario]);
  return { solved, ...state };
}

function Remedies({ solved: { site, status, iterations, detail } }: { solved: Solved }) {
  const { thickLayers } = detail;
  return (
    <div className="ground-remedies">
      <CurveRemedies curves={site.curves.filter(({ id }) => site.layers.some(({ curve }) => curve === id))} />
      {status === 'not-converged' && iterations.length < SITE_LIMITS.iterations && (
        <Button onClick={() => setSettings(SITE, { maxIterations: SITE_LIMITS.iterations })}>
          Iterate on
        </Button>
      )}
      {thickLayers.length > 0 && site.layers.length + thickLayers.length <= SITE_LIMITS.layers && (
        <Button onClick={() => splitLayers(...thickLayers)}>
          Split the {thickLayers.length > 1 ? 'layers' : 'layer'}
        </Button>
      )}
    </div>
  );
}

export default function SiteScreen() {
  const tab = useViewPartFields('site')('show', 'motions');
  const { solved, fault, channel, isCurrent } = useSolved();
  const View = VIEWS[tab.value];
  return (
    <StudyFrame
      isStale={!!fault}
      controls={<SiteControls />}
      tools={<HandOver solved={fault ? undefined : solved} isCurrent={isCurrent} />}
    >
      <ChannelStatus channel={channel} remedy={REMEDIES[fault?.field ?? '']}>
        <VerdictBanner
          tone={!solved ? 'info' : solved.warnings.length > 0 ? 'caution' : 'good'}
          actions={solved && isCurrent && <Remedies solved={solved} />}
        >
          {solved ? verdictOf(solved, tab.value) : 'Sending waves up the column…'}
        </VerdictBanner>
      </ChannelStatus>
      {solved && (
        <div className="card-grid site-results">
          <ColumnPanel solved={solved} />
          <div className="site-views stack">
            <div className="card spread site-tabs">
              <Segments label="Show" options={TABS} {...tab} />
            </div>
            <View solved={solved} />
          </div>
        </div>
      )}
    </StudyFrame>
  );
}
