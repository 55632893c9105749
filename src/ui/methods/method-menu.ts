import { integratorFor, SCHEME_IDS, SCHEMES, type Method } from '../../engine/integrators/registry';
import type { MenuGroup } from '../controls/Popups';

/** Every preset of the registry. The exact solution is always drawn, so it is not offered. */
export function methodMenu(onSelect: (method: Method) => void): MenuGroup[] {
  const ids = SCHEME_IDS.filter((id) => id !== 'exact');
  const itemsOf = (scheme: (typeof ids)[number]) =>
    SCHEMES[scheme].presets.map(({ name, values }) => ({
      text: name,
      onSelect: () => onSelect({ scheme, ...values }),
    }));
  const isExplicit = (id: (typeof ids)[number]) =>
    SCHEMES[id].isExplicit?.(integratorFor({ scheme: id, ...SCHEMES[id].presets[0].values }).values);
  const families = ids.filter((id) => SCHEMES[id].presets.length > 1);
  const singles = ids.filter((id) => !families.includes(id));
  return [
    ...families.map((id) => ({ heading: SCHEMES[id].name, items: itemsOf(id) })),
    {
      heading: 'Implicit',
      items: singles.filter((id) => !isExplicit(id) && !SCHEMES[id].reduction).flatMap(itemsOf),
    },
    { heading: 'Explicit', items: singles.filter(isExplicit).flatMap(itemsOf) },
    { heading: 'Modal', items: singles.filter((id) => SCHEMES[id].reduction).flatMap(itemsOf) },
  ];
}
