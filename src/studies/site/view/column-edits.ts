import { interfaceDepths } from '../../../engine/soil/column';
import type { SoilCurve } from '../../../engine/soil/curves';
import type { SoilColumn } from '../../../scenario/schema/site-schema';
import { editSite } from '../../../ui/ground/use-site';
import { SITE } from '../study';

export type LayerSpec = SoilColumn['layers'][number];

/** A depth whose motion is shown stays on its interface as the layers change. */
export function editColumn(change: (column: SoilColumn) => unknown): void {
  editSite((draft) => {
    const { site } = draft;
    const analysis = SITE.settings(draft);
    const before = interfaceDepths(site.layers);
    change(site);
    if (!analysis.output) return;
    const { output } = analysis;
    const after = interfaceDepths(site.layers);
    const moved = before.length === after.length ? after[before.indexOf(output.depth)] : undefined;
    const depth = Math.min(moved ?? output.depth, after[after.length - 1]);
    draft.analysis = { ...analysis, output: { ...output, depth } };
  });
}

export const updateLayer = (index: number, change: Partial<LayerSpec>) =>
  editColumn(({ layers }) => Object.assign(layers[index], change));

export const updateRock = (change: Partial<SoilColumn['bedrock']>) =>
  editColumn(({ bedrock }) => Object.assign(bedrock, change));

/** The indices ascend. */
export function splitLayers(...indices: number[]): void {
  editColumn(({ layers }) => {
    for (const index of indices.toReversed()) {
      const half = { ...layers[index], thickness: layers[index].thickness / 2 };
      layers.splice(index, 1, half, { ...half });
    }
  });
}

export const removeLayer = (index: number) => editColumn(({ layers }) => layers.splice(index, 1));

/** Under a name that no other curve has. */
export function addCurve(name: string, curve: SoilCurve): void {
  editColumn(({ curves }) => {
    let id = name;
    for (let copy = 2; curves.some((other) => other.id === id); copy++) id = `${name} (${copy})`;
    curves.push({ id, ...curve });
  });
}

export function renameCurve(from: string, to: string): void {
  editColumn(({ curves, layers }) => {
    for (const curve of curves) if (curve.id === from) curve.id = to;
    for (const layer of layers) if (layer.curve === from) layer.curve = to;
  });
}
