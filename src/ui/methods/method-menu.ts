import {
  integratorFor,
  SCHEME_IDS,
  SCHEMES,
  type Method,
  type SchemeId,
} from '../../engine/integrators/registry';
import { FIRST_LINES } from '../../engine/integrators/typed/copies';
import type { MenuGroup } from '../controls/Popups';

/** The classics come first. */
const HEADINGS = ['Newmark', 'Implicit', 'Explicit', 'Modal', 'Modern'] as const;

function headingOf(id: SchemeId): (typeof HEADINGS)[number] {
  const { scheme, values } = integratorFor({ scheme: id, ...SCHEMES[id].presets[0].values });
  if (id === 'newmark') return 'Newmark';
  if (scheme.isModern) return 'Modern';
  return scheme.reduction ? 'Modal' : scheme.isExplicit?.(values) ? 'Explicit' : 'Implicit';
}

/** Every preset of the registry. The exact solution is always drawn, so it is not offered. */
export function methodMenu(onSelect: (method: Method) => void, ...others: MenuGroup['items']): MenuGroup[] {
  const itemsOf = (scheme: SchemeId) =>
    SCHEMES[scheme].presets.map(({ name, values }) => ({
      text: name,
      onSelect: () => onSelect({ scheme, ...values }),
    }));
  return [
    ...HEADINGS.map((heading) => ({
      heading,
      items: SCHEME_IDS.filter((id) => id !== 'exact' && headingOf(id) === heading).flatMap(itemsOf),
    })),
    {
      heading: 'Your own',
      items: [{ text: 'Write your own', onSelect: () => onSelect(FIRST_LINES) }, ...others],
    },
  ];
}
