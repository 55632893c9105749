import { sampleSite } from '../../../scenario/examples/sample-site';
import { positive } from '../../../scenario/schema/fields';
import { SITE_DEFAULTS, SITE_LIMITS } from '../../../scenario/schema/site-limits';
import { layerSchema } from '../../../scenario/schema/site-schema';
import { unitsOf } from '../../../scenario/units';
import { Dialog } from '../../../ui/controls/Popups';
import { columnsFor } from '../../../ui/editor/columns';
import '../../../ui/editor/editor.css';
import { EditTable } from '../../../ui/editor/EditTable';
import { sampleScale } from '../../../scenario/examples/sample-scale';
import { useSite } from '../../../ui/ground/use-site';
import { editColumn, removeLayer, updateLayer, type LayerSpec } from './column-edits';

const { number, choice } = columnsFor<LayerSpec>(updateLayer);

export function LayersDialog({ onClose }: { onClose: () => void }) {
  const scenario = useSite();
  const { layers, curves } = scenario.site;
  const { length, force } = unitsOf(scenario);

  function add(): void {
    const [usual] = sampleSite(sampleScale(scenario)).layers;
    const layer = layers.at(-1) ?? { ...usual, curve: curves.at(0)?.id ?? usual.curve };
    editColumn((column) => column.layers.push({ ...layer }));
  }

  return (
    <Dialog title="The layers, from the top" width={680} onClose={onClose}>
      <EditTable
        noun="layer"
        items={layers}
        columns={[
          { heading: 'No.', cell: (_, m) => m + 1 },
          number(`Thickness (${length})`, 'thickness', positive),
          number(`Vs (${length}/s)`, 'shearVelocity', positive),
          number(`Weight (${force}/${length}³)`, 'unitWeight', positive),
          number('Poisson’s ratio', 'poisson', layerSchema.shape.poisson.unwrap(), SITE_DEFAULTS.poisson),
          choice(
            'Curves',
            'curve',
            curves.map(({ id }) => id),
          ),
        ]}
        onAdd={layers.length < SITE_LIMITS.layers ? add : undefined}
        onRemove={removeLayer}
      />
      <p className="soft">
        Vs is the velocity at small strain. Only the Soil–structure study uses Poisson’s ratio.
      </p>
    </Dialog>
  );
}
