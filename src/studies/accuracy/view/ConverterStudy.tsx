import { Plus } from 'lucide-react';
import { useMemo } from 'react';
import * as z from 'zod';
import {
  chungHulbert,
  hhtAlpha,
  hhtRhoInfinity,
  newmarkFor,
} from '../../../engine/integrators/alpha-conventions';
import { integratorFor, SCHEMES } from '../../../engine/integrators/registry';
import { METHOD_COLORS, parameterRule } from '../../../scenario/schema/method-schema';
import { formatNumber } from '../../../scenario/numbers';
import { addMethod } from '../../../state/methods';
import { useStore } from '../../../state/store';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import type { Figure } from '../../../ui/charts/figure';
import { Legend } from '../../../ui/charts/Legend';
import { Button } from '../../../ui/controls/Button';
import { NumberField } from '../../../ui/controls/NumberField';
import { ParameterSlider } from '../../../ui/controls/sliders/ParameterSlider';
import { linearScale } from '../../../ui/controls/sliders/slider-scale';
import { Row, Table } from '../../../ui/controls/Table';
import { MEASURES, measureCurves } from '../../../ui/methods/accuracy-figures';
import { useOnAxis } from './use-curves';
import { useAnalysis } from '../../../state/workers/channel';
import { setSettings, useSettings } from '../../../state/study';
import { CONVERTER } from '../study';
import { methodsWith } from '../test-problems';

const within = (low: number, high: number) => z.number().min(low).max(high);

/** Each convention's α: its value for a ρ∞, and the ρ∞ for a value. */
const CONVENTIONS = [
  {
    name: 'Hilber–Hughes–Taylor',
    symbol: 'α',
    isHht: true,
    rule: parameterRule(SCHEMES.hht.parameters[0]),
    of: hhtAlpha,
    toRho: hhtRhoInfinity,
  },
  {
    name: 'HHT in OpenSees',
    symbol: '1 + α',
    isHht: true,
    rule: within(0.6666, 1),
    of: (rho: number) => 1 + hhtAlpha(rho),
    toRho: (alpha: number) => hhtRhoInfinity(alpha - 1),
  },
  {
    name: 'HHT in Chung and Hulbert’s terms (αm = 0)',
    symbol: 'αf = −α',
    isHht: true,
    rule: within(0, 0.3334),
    of: (rho: number) => -hhtAlpha(rho),
    toRho: (alphaF: number) => hhtRhoInfinity(-alphaF),
  },
  {
    name: 'Generalized-α of Chung and Hulbert',
    symbol: 'αm',
    isHht: false,
    rule: within(-1, 0.5),
    of: (rho: number) => chungHulbert(rho).alphaM,
    toRho: (alphaM: number) => (1 + alphaM) / (2 - alphaM),
  },
  {
    name: 'Generalized-α of Chung and Hulbert',
    symbol: 'αf',
    isHht: false,
    rule: within(0, 0.5),
    of: (rho: number) => chungHulbert(rho).alphaF,
    toRho: (alphaF: number) => alphaF / (1 - alphaF),
  },
];

const setRho = (rhoInfinity: number) => setSettings(CONVERTER, { rhoInfinity: Math.min(rhoInfinity, 1) });

export function ConverterStudy() {
  const [analysis] = useSettings(CONVERTER);
  const rho = analysis.rhoInfinity;
  const isFull = useStore(({ scenario }) => scenario.methods.length >= METHOD_COLORS);
  const methods = methodsWith(rho);
  const hasHht = methods.length > 1;
  const { result } = useAnalysis({ version: 1, analysis });
  const { axis, grid, runs, styles } = useOnAxis(result?.runs, result?.methods);
  const [radius, , damping] = useMemo(
    () =>
      MEASURES.map((measure): Figure => ({
        x: axis,
        y: measure.axis,
        curves: measureCurves(measure, grid, runs, styles),
      })),
    [axis, grid, runs, styles],
  );
  const { beta, gamma } = hasHht ? newmarkFor(0, -hhtAlpha(rho)) : chungHulbert(rho);

  return (
    <>
      <Panel
        className="fitted converter"
        id="converter"
        title="From ρ∞ to α, and back"
        hint="Type into any field."
      >
        <ParameterSlider
          label="ρ∞"

          meaning="The spectral radius at infinite frequency"
          value={rho}
          scale={linearScale(0, 1)}
          snaps={[0.5]}
          rule={within(0, 1)}
          onChange={setRho}
        />
        <div className="scroll">
          <Table>
            {CONVENTIONS.map(({ name, symbol, isHht, rule, of, toRho }) => (
              <Row key={symbol} name={<span className="wraps">{name}</span>} cells={[symbol]}>
                <td>
                  {isHht && !hasHht ? (
                    <span className="soft">needs ρ∞ ≥ 0.5</span>
                  ) : (
                    <NumberField
                      label={symbol}
                      value={of(rho)}
                      rule={rule}
                      onChange={(value) => setRho(Math.max(toRho(value), isHht ? 0.5 : 0))}
                    />
                  )}
                </td>
              </Row>
            ))}
          </Table>
        </div>
        <div className="row wrap">
          <span className="soft grow">
            With these, β = {formatNumber(beta, 5)} and γ = {formatNumber(gamma, 5)}.
          </span>
          {methods.map((method) => (
            <Button
              key={method.scheme}
              icon={Plus}
              disabled={isFull}
              onClick={() => addMethod({ ...method, color: undefined })}
            >
              {integratorFor(method).scheme.name}
            </Button>
          ))}
        </div>
      </Panel>
      <ChartCard
        id="spectral-radius"
        title="The same ρ∞"
        figure={radius}
        tools={<Legend entries={styles} />}
      />
      <ChartCard
        id="less-damping-of-the-low-modes"
        title="Less damping of the low modes"
        figure={damping}
        tools={<Legend entries={styles} />}
      />
    </>
  );
}
