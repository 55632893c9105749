import type { Method } from '../../engine/integrators/registry';
import type { Parameter } from '../../engine/integrators/scheme';
import { EMBED_CONTROLS } from '../../scenario/links/embed';
import { slidersOf } from '../../ui/methods/MethodSlider';

/** The sliders that an embedded page can show for a method, each with the control that asks for it. */
export function controlsOf(method: Method): { parameter: Parameter; control: string }[] {
  return slidersOf(method)
    .filter(({ countsModes }) => !countsModes)
    .map((parameter) => ({
      parameter,
      control: EMBED_CONTROLS.find((key) => key === parameter.key) ?? 'parameters',
    }));
}
