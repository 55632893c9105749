import * as z from 'zod';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { namedDofs } from '../../../scenario/dofs';
import { setDead } from '../../../scenario/edits/load-edits';
import { mayBeDead, twinsOf } from '../../../scenario/edits/dead-loads';
import { hasStarterLoad } from '../../../scenario/edits/starters';
import { isNodal, partNames } from '../../../scenario/model';
import { positive, real } from '../../../scenario/schema/fields';
import type { LoadSpec, NodalLoad } from '../../../scenario/schema/load-schema';
import { unitsOf } from '../../../scenario/units';
import { Check, LabelledNumber, LabelledSelect } from '../../controls/Fields';
import { loadUnit } from '../../dof-units';
import { OptionalNumber } from '../../OptionalNumber';
import { LoadRecordButton } from '../../records/RecordButtons';
import { editParts } from '../edit-model';
import { bindLoad, editLoad } from './edit-load';
import { HistoryFields } from './HistoryFields';
import { HistoryPreview } from './HistoryPreview';
import { RouteFields } from './RouteFields';
import { WeightFields } from './WeightFields';

const DIRECTIONS = [
  ['y', 'y, + up'],
  ['x', 'x, + right'],
  ['normal', 'Normal, + left'],
  ['axial', 'Axial'],
] as const;

const FRACTION = z.number().min(0).max(1);

interface Props<T = LoadSpec> {
  scenario: Runnable;
  load: T;
  index: number;
  /** In a member's own form, which needs no choice of member and has no room for a chart. */
  isBrief?: boolean;
}

function NodalFields({ scenario, load, index }: Props<NodalLoad>) {
  const bind = bindLoad(load, index);
  return (
    <>
      <LabelledSelect label="Acts on" options={namedDofs(scenario.model)} {...bind('at')} />
      <LabelledNumber label={`Size (${loadUnit(scenario, load)})`} {...bind('scale')} />
    </>
  );
}

function MemberFields({ scenario, load, index, isBrief }: Props<Exclude<LoadSpec, NodalLoad>>) {
  const { model } = scenario;
  if (model.kind !== 'frame') return <p className="problem">Only a frame has members to load.</p>;
  const unit = loadUnit(scenario, load);
  const size = (label = 'Size') => (
    <LabelledNumber label={unit ? `${label} (${unit})` : label} {...bindLoad(load, index)('scale')} />
  );

  if (load.kind === 'moving') {
    const bind = bindLoad(load, index);
    return (
      <>
        <RouteFields model={model} along={load.along} onChange={(along) => editLoad(index, { along })} />
        {size()}
        <LabelledNumber label={`Speed (${unitsOf(scenario).length}/s)`} rule={positive} {...bind('speed')} />
        <LabelledSelect label="Direction" options={DIRECTIONS} {...bind('direction')} />
      </>
    );
  }
  const names = partNames(model.members);
  const { from = 'its start', to = 'its end' } = model.members[names.indexOf(load.on)] ?? {};
  return (
    <>
      {!isBrief && <LabelledSelect label="Member" options={names} {...bindLoad(load, index)('on')} />}
      {load.kind === 'strain' && size('Strain, as αΔT')}
      {load.kind === 'distributed' && (
        <>
          {size(load.end === undefined ? 'Size' : `At ${from}`)}
          <OptionalNumber
            label={`At ${to} (${unit})`}
            placeholder="the same"
            rule={real}
            {...bindLoad(load, index)('end')}
          />
          <LabelledSelect label="Direction" options={DIRECTIONS} {...bindLoad(load, index)('direction')} />
        </>
      )}
      {load.kind === 'point' && (
        <>
          {size()}
          <LabelledNumber label="Position (0 to 1)" rule={FRACTION} {...bindLoad(load, index)('position')} />
          <LabelledSelect
            label="Direction"
            options={[...DIRECTIONS, ['rz', 'Moment, + anticlockwise']]}
            {...bindLoad(load, index)('direction')}
          />
        </>
      )}
    </>
  );
}

export function LoadFields({ load, ...props }: Props) {
  const { scenario, index, isBrief } = props;
  const { duration } = scenario.time;
  const { history, scale } = load;
  const isConstant = history.kind === 'constant';
  return (
    <>
      <HistoryFields
        value={history}
        at={['loads', index, 'history']}
        duration={duration}
        onChange={(next) => editLoad(index, { history: next })}
      >
        {isNodal(load) ? <NodalFields load={load} {...props} /> : <MemberFields load={load} {...props} />}
      </HistoryFields>
      <WeightFields scenario={scenario} loads={[load]} />
      {mayBeDead(load) && (
        <Check
          value={twinsOf(scenario)[index] >= 0}
          onChange={(isOn) => editParts((draft) => setDead(draft, index, isOn))}
        >
          Dead load: at rest under it before t = 0
        </Check>
      )}
      {index === 0 && hasStarterLoad(scenario) && (
        <p className="soft">
          Until you change it, this load gives way to your first load or initial condition.
        </p>
      )}
      {!isBrief && !isConstant && (
        <HistoryPreview {...{ history, scale, duration }} unit={loadUnit(scenario, load) || 'Strain'} />
      )}
      {!isBrief && (
        <div className="row">
          <LoadRecordButton index={index} />
        </div>
      )}
    </>
  );
}
