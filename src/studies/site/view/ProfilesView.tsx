import { useMemo } from 'react';
import { formatNumber } from '../../../scenario/numbers';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import { accelerationProfile, strainProfile, velocityProfile } from './profile-figures';
import { chooseLayer, useChosenLayer } from './site-state';
import type { Solved } from './solved';
import { Row, ScrollingTable } from '../../../ui/controls/Table';

function LayerTable({ solved: { layers, length } }: { solved: Solved }) {
  const chosen = useChosenLayer(layers.length);
  const headings = [
    'Layer',
    `Top (${length})`,
    'Peak at top (g)',
    'Peak strain (%)',
    'G/Gmax',
    'Damping (%)',
    `Vs (${length}/s)`,
  ];
  return (
    <ScrollingTable className="site-table" aria-label="Table of the layers" headings={headings}>
      {layers.map(({ top, peakAcceleration, peakStrain, modulusRatio, dampingRatio, shearVelocity }, m) => {
        const values = [
          top,
          peakAcceleration,
          100 * peakStrain,
          modulusRatio,
          100 * dampingRatio,
          shearVelocity,
        ];
        return (
          <Row
            key={m}
            aria-current={m === chosen}
            onClick={() => chooseLayer(m)}
            name={m + 1}
            cells={values.map((value) => formatNumber(value))}
          />
        );
      })}
    </ScrollingTable>
  );
}

export function ProfilesView({ solved }: { solved: Solved }) {
  const figures = useMemo(
    () => [
      { id: 'acceleration', title: 'Acceleration', figure: accelerationProfile(solved) },
      { id: 'strain', title: 'Strain', figure: strainProfile(solved), detail: 'dots set the properties' },
      { id: 'stiffness', title: 'Stiffness', figure: velocityProfile(solved) },
    ],
    [solved],
  );
  return (
    <>
      <div className="panels site-lead">
        {figures.map(({ id, title, figure, detail }) => (
          <ChartCard
            key={id}
            isMain
            {...{ id, title, figure }}
            legend={figure.curves.map((curve) => ({ ...curve, detail }))}
          />
        ))}
      </div>
      <div className="panels">
        <Panel id="strain-compatible-properties" title="Strain-compatible properties">
          <LayerTable solved={solved} />
        </Panel>
      </div>
    </>
  );
}
