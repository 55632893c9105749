import { useMemo } from 'react';
import { useStore } from '../../../../state/store';
import { ChartCard, Panel } from '../../../../ui/charts/ChartCard';
import { Segments } from '../../../../ui/controls/Fields';
import { VerdictBanner } from '../../../../ui/layout/Banner';
import { useViewField } from '../../../../ui/view-fields';
import { endOf, STRAINS, STRESSES } from './comparison';
import './element.css';
import { ElementControls } from './ElementControls';
import { ElementDrawing } from './ElementDrawing';
import { MeasureTable } from './MeasureTable';
import { notice } from './notice';
import { pathFigure } from './path-figure';
import { StudyFrame } from '../../../../ui/layout/StudyFrame';
import { useSettings } from '../../../../state/study';
import { useAnalysis } from '../../../../state/workers/channel';
import { ChannelStatus } from '../../../../ui/layout/ChannelStatus';
import type { ElementResult } from '../../analysis/element';
import { COMPONENTS } from '../../components';
import { ELEMENT, type ElementAnalysis } from '../../study';

const COMPONENT_OPTIONS = COMPONENTS.map(([name]) => name);

function Results({ result, analysis }: { result: ElementResult; analysis: ElementAnalysis }) {
  const component = useStore(({ view }) => view.component);
  const [strain, stress] = useMemo(() => {
    const [name, index] = COMPONENTS.find(([candidate]) => candidate === component) ?? COMPONENTS[0];
    return [
      pathFigure(result, analysis, STRAINS, index, `Strain ${name}`),
      pathFigure(result, analysis, STRESSES, index, `Stress ${name} / G`),
    ];
  }, [result, analysis, component]);
  const end = endOf(result.path);
  return (
    <>
      <div className="panels">
        <Panel id="the-element" title="The element" hint="Dashed: before">
          <ElementDrawing F={end.F} />
        </Panel>
        <Panel className="fitted" id="at-the-end-of-the-path" title="At the end of the path">
          <MeasureTable values={end} />
        </Panel>
      </div>
      <VerdictBanner tone="info">{notice(analysis, result)}</VerdictBanner>
      <div className="panels">
        <ChartCard id="strain" title="Strain" figure={strain} legend />
        <ChartCard id="stress" title="Stress" figure={stress} legend />
      </div>
    </>
  );
}

export function ElementStudy() {
  const [analysis] = useSettings(ELEMENT);
  const { result, scenario, channel } = useAnalysis({ version: 1, analysis });
  return (
    <StudyFrame
      controls={<ElementControls />}
      tools={
        <div className="row">
          <span className="soft">Component</span>
          <Segments label="Component" options={COMPONENT_OPTIONS} {...useViewField('component')} />
        </div>
      }
    >
      <ChannelStatus channel={channel} />
      {result && scenario && <Results result={result} analysis={scenario.analysis} />}
    </StudyFrame>
  );
}
