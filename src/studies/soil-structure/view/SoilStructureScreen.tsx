import { useMemo, type ReactNode } from 'react';
import { BOUNDARIES } from '../../../scenario/schema/section-limits';
import { unitsOf } from '../../../scenario/units';
import { useAnalysis } from '../../../state/workers/channel';
import { Button } from '../../../ui/controls/Button';
import { Segments } from '../../../ui/controls/Fields';
import { VerdictBanner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { useGround } from '../../../ui/ground/use-site';
import { useViewPartFields } from '../../../ui/view-fields';
import { Comparison } from './Comparison';
import './section.css';
import { FrequencyCard, HistoryCard } from './SectionCharts';
import { SectionControls } from './SectionControls';
import { SectionPanel } from './SectionPanel';
import { setSection, setStructure, useSection, useSectionView } from './section-state';
import { SIDES, type Solved } from './solved';
import { toneOf, verdictOf } from './verdict';
import { setSettings, useRequest } from '../../../state/study';
import { SOIL_STRUCTURE } from '../study';

const SIDE_OPTIONS = BOUNDARIES.map((boundary) => [boundary, SIDES[boundary].name] as const);

const RESET_WIDTH = <Button onClick={() => setSection({ width: undefined })}>Use the usual width</Button>;

/** By the field at fault. */
const REMEDIES: Partial<Record<string, ReactNode>> = {
  section: RESET_WIDTH,
  'analysis.input': (
    <Button onClick={() => setSettings(SOIL_STRUCTURE, { input: undefined })}>Use outcrop</Button>
  ),
  'section.width': RESET_WIDTH,
  'section.structure.embedment': (
    <Button onClick={() => setStructure({ embedment: 0 })}>Put it on the surface</Button>
  ),
  'analysis.maxFrequency': (
    <Button onClick={() => setSettings(SOIL_STRUCTURE, { maxFrequency: 5 })}>Keep up to 5 Hz</Button>
  ),
};

function useSolved() {
  const section = useSection();
  const { analysis } = useRequest(SOIL_STRUCTURE);
  const { result, scenario, fault, channel } = useAnalysis({ ...useGround(), section, analysis });
  const solved = useMemo(
    (): Solved | undefined =>
      result &&
      scenario && {
        ...result,
        site: scenario.site,
        structure: scenario.section.structure,
        boundary: scenario.analysis.shape?.boundary ?? 'transmitting',
        length: unitsOf(scenario).length,
      },
    [result, scenario],
  );
  return { solved, fault, channel };
}

export default function SoilStructureScreen() {
  const { boundary } = useSectionView();
  const { solved, fault, channel } = useSolved();
  const tools = (
    <span className="row">
      <span className="soft">Sides</span>
      <Segments
        label="Sides"
        options={SIDE_OPTIONS}
        {...useViewPartFields('section')('boundary', boundary)}
      />
    </span>
  );
  return (
    <StudyFrame isStale={!!fault} controls={<SectionControls solved={solved} />} tools={tools}>
      <ChannelStatus channel={channel} remedy={REMEDIES[fault?.field ?? '']}>
        <VerdictBanner tone={toneOf(solved, boundary)}>
          {solved ? verdictOf(solved, boundary) : 'Shaking the section…'}
        </VerdictBanner>
      </ChannelStatus>
      {solved && (
        <div className="card-grid section-results">
          <SectionPanel solved={solved} />
          <Comparison solved={solved} chosen={boundary} />
          <div className="panels">
            <FrequencyCard solved={solved} />
            <HistoryCard solved={solved} />
          </div>
        </div>
      )}
    </StudyFrame>
  );
}
