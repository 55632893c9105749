import { interfaceDepths, type Layer } from './column';

/** Cuts each layer into equal slices: as many as `countOf` says, rounded up. `layer` is its index. */
export function sliced(layers: Layer[], countOf: (layer: Layer) => number) {
  const tops = interfaceDepths(layers);
  return layers.flatMap((whole, layer) => {
    const count = Math.max(1, Math.ceil(countOf(whole) - 1e-9));

    const thickness = whole.thickness / count;
    return Array.from({ length: count }, (_, i) => ({
      ...whole,
      thickness,
      layer,
      top: tops[layer] + i * thickness,
    }));
  });
}
