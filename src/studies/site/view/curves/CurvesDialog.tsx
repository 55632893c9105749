import { Plus, X } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { SoilCurve } from '../../../../engine/soil/curves';
import { darendeli } from '../../../../engine/soil/darendeli';
import { curveDoubts } from '../../../../scenario/curve-doubts';
import { nonNegative, positive } from '../../../../scenario/schema/fields';
import { formatNumber } from '../../../../scenario/numbers';
import { SITE_LIMITS } from '../../../../scenario/schema/site-limits';
import { ChartFigure } from '../../../../ui/charts/ChartFigure';
import { Legend } from '../../../../ui/charts/Legend';
import { Button } from '../../../../ui/controls/Button';
import { Labelled, LabelledNumber, LabelledSelect, LabelledText } from '../../../../ui/controls/Fields';
import { Dialog } from '../../../../ui/controls/Popups';
import { nameColumn } from '../../../../ui/editor/columns';
import { Banner } from '../../../../ui/layout/Banner';
import { useSite } from '../../../../ui/ground/use-site';
import { addCurve, editColumn, renameCurve } from '../column-edits';
import { useChosenLayer } from '../site-state';
import { curvesFigure, PROPERTIES } from './curve-figures';
import { CurveRemedies } from './CurveRemedies';
import { curveText, readCurve } from './curve-text';

const LINEAR: SoilCurve = { strain: [1e-6], modulusRatio: [1], dampingRatio: [0.05] };

const [PLASTICITY_RULE, STRESS_RULE] = [nonNegative.max(200), positive.min(0.05).max(100)];

function NewCurve({ onAdd }: { onAdd: (name: string, curve: SoilCurve) => void }) {
  const [plasticity, setPlasticity] = useState(15);
  const [stress, setStress] = useState(1);
  const name = `PI ${formatNumber(plasticity)}, ${formatNumber(stress)} atm`;
  return (
    <div className="form-item row wrap new-curve">
      <LabelledNumber
        label="Plasticity index"
        value={plasticity}
        rule={PLASTICITY_RULE}
        onChange={setPlasticity}
      />
      <LabelledNumber
        label="Mean effective stress (atm)"
        value={stress}
        rule={STRESS_RULE}
        onChange={setStress}
      />
      <Button icon={Plus} onClick={() => onAdd(name, darendeli(plasticity, stress))}>
        Add Darendeli’s curves
      </Button>
      <Button icon={Plus} onClick={() => onAdd('linear', LINEAR)}>
        Add a linear soil
      </Button>
    </div>
  );
}

export function CurvesDialog({ onClose }: { onClose: () => void }) {
  const { curves, layers } = useSite().site;
  const first = layers.at(useChosenLayer(layers.length))?.curve;
  const [chosen, choose] = useState(() => curves.findIndex(({ id }) => id === first));
  const index = Math.max(0, Math.min(chosen, curves.length - 1));
  const curve = curves.at(index);
  const figures = useMemo(
    () => PROPERTIES.map((property) => curvesFigure(curves, property, index)),
    [curves, index],
  );
  const isUsed = layers.some((layer) => layer.curve === curve?.id);
  const doubts = curve ? curveDoubts(curve) : [];

  function commit(text: string): string | void {
    const points = readCurve(text);
    if (typeof points === 'string') return points;
    editColumn((column) => Object.assign(column.curves[index], points));
  }

  function add(name: string, points: SoilCurve): void {
    addCurve(name, points);
    choose(curves.length);
  }

  return (
    <Dialog title="Modulus and damping curves" width={860} onClose={onClose}>
      {curve && doubts.length > 0 && (
        <Banner
          tone="caution"
          actions={
            <div className="ground-remedies">
              <CurveRemedies curves={[curve]} />
            </div>
          }
        >
          {doubts.map(({ text }) => text).join(' ')}
        </Banner>
      )}
      {curve && (
        <div className="curve-editor">
          <div className="stack">
            <div className="row new-curve">
              <LabelledSelect
                label="Soil"
                value={index}
                options={curves.map(({ id }, i) => [i, id] as const)}
                onChange={choose}
              />
              <Labelled label="Name">{nameColumn(curves, renameCurve).cell(curve, index, 'Name')}</Labelled>
              <Button
                icon={X}
                label={
                  isUsed ? 'A layer uses these curves, so they cannot be removed' : 'Remove these curves'
                }
                disabled={isUsed}
                onClick={() => editColumn((column) => column.curves.splice(index, 1))}
              />
            </div>
            <LabelledText
              kind="lines"
              label="Strain (%), G/Gmax and damping (%), a point a line"
              rows={15}
              value={curveText(curve)}
              onCommit={commit}
            />
            <p className="soft">Columns can be pasted from a spreadsheet. One point makes a linear soil.</p>
          </div>
          <div className="stack">
            <Legend entries={figures[0].curves} />
            {figures.map((figure) => (
              <ChartFigure
                key={figure.y.title}
                label={`${figure.y.title} against strain`}
                figure={figure}
                minimumLeft={58}
              />
            ))}
          </div>
        </div>
      )}
      {curves.length < SITE_LIMITS.curves && <NewCurve onAdd={add} />}
    </Dialog>
  );
}
