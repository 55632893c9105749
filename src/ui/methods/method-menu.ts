import { SCHEME_IDS, SCHEMES, type Method } from '../../engine/integrators/registry';
import type { MenuGroup } from '../controls/Popups';

/** Every preset of the registry. The exact solution is always drawn, so it is not offered. */
export function methodMenu(onSelect: (method: Method) => void): MenuGroup[] {
  const ids = SCHEME_IDS.filter((id) => !SCHEMES[id].isExact);
  const itemsOf = (scheme: (typeof ids)[number]) =>
    SCHEMES[scheme].presets.map(({ name, values }) => ({
      text: name,
      onSelect: () => onSelect({ scheme, ...values }),
    }));
  const families = ids.filter((id) => SCHEMES[id].presets.length > 1);
  return [
    ...families.map((id) => ({ heading: SCHEMES[id].name, items: itemsOf(id) })),
    { heading: 'Other methods', items: ids.filter((id) => !families.includes(id)).flatMap(itemsOf) },
  ];
}
