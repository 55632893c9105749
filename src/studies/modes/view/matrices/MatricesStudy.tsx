import { useRequest } from '../../../../state/study';
import { useAnalysis } from '../../../../state/workers/channel';
import { LabelledSegments } from '../../../../ui/controls/Fields';
import { VerdictBanner } from '../../../../ui/layout/Banner';
import { ChannelStatus } from '../../../../ui/layout/ChannelStatus';
import { StudyFrame } from '../../../../ui/layout/StudyFrame';
import { useViewField } from '../../../../ui/view-fields';
import { MATRICES } from '../../study';
import { AssembledPanel, ElementPanel } from './AssemblyPanels';
import { MassAndPeriods, StiffnessAndFlexibility } from './CondensedPanels';
import { ElementControls } from './ElementControls';
import { KeptControls } from './KeptControls';
import { StructurePanel } from './StructurePanel';
import { summary } from './summary';

export function MatricesStudy() {
  const { result, scenario, fault, channel } = useAnalysis(useRequest(MATRICES));
  const { value: shown = 'condensed', onChange } = useViewField('matrix');
  const { condensed, assembled, element } = result ?? {};
  const controls = (
    <>
      <LabelledSegments
        id="choice-of-matrix"
        label="Matrix"
        value={shown}
        options={[['condensed', 'Condensed'], 'K', 'M', 'C']}
        onChange={onChange}
      />
      {shown === 'condensed' ? <KeptControls result={result} /> : <ElementControls result={result} />}
    </>
  );
  return (
    <StudyFrame className="matrices" isStale={!!fault} controls={controls}>
      {result && scenario && (
        <div className={`panels ${condensed ? 'of-condensed' : 'of-element'}`}>
          <StructurePanel model={scenario.model} result={result} />
          {condensed && <MassAndPeriods {...{ scenario, condensed }} />}
          {assembled && element && <ElementPanel {...{ scenario, element }} matrix={assembled.matrix} />}
        </div>
      )}
      <ChannelStatus channel={channel}>
        <VerdictBanner tone={result?.warnings.length ? 'caution' : 'good'}>
          {result ? summary(result) : 'Assembling the matrices…'}
        </VerdictBanner>
      </ChannelStatus>
      {scenario && condensed && <StiffnessAndFlexibility {...{ scenario, condensed }} />}
      {scenario && result && assembled && (
        <div className="panels">
          <AssembledPanel {...{ scenario, result }} matrix={assembled.matrix} />
        </div>
      )}
    </StudyFrame>
  );
}
