/** The link parameters that show a lab without the page around it, for an iframe. */
import { quote } from '../schema/validation';

export const EMBED_PANELS = ['structure', 'response', 'verdict', 'accuracy'] as const;

/** `methods` is the whole list of methods. A parameter's name is its slider in each method that has it.
 * `parameters` are the scenario's own, and those of a method that have no name here. */
export const EMBED_CONTROLS = [
  'dt',
  'beta',
  'gamma',
  'alpha',
  'rhoInfinity',
  'theta',
  'parameters',
  'methods',
] as const;

export const EMBED_PARAMETERS = ['embed', 'panels', 'controls', 'hide'];

export interface Embed {
  panels: (typeof EMBED_PANELS)[number][];
  controls: (typeof EMBED_CONTROLS)[number][];
  /** The ids of the panels and controls that are left out, in any study. */
  hidden: string[];
}

export const DEFAULT_EMBED: Embed = {
  panels: ['structure', 'response', 'verdict'],
  controls: ['dt', 'beta', 'gamma', 'alpha', 'rhoInfinity', 'theta', 'parameters'],
  hidden: [],
};

/** A link may spell an id with capitals or spaces. */
const asId = (name: string) => (name.toLowerCase().match(/[a-z\d]+/g) ?? []).join('-');

export function readEmbed(parameters: URLSearchParams): { embed?: Embed; problems: string[] } {
  const problems: string[] = [];
  if (!parameters.has('embed')) return { problems };
  function chosen<T extends string>(name: string, known: readonly T[]): T[] | undefined {
    const words = parameters.get(name)?.split(',');
    if (!words) return undefined;
    for (const word of words) {
      if (word !== 'none' && !known.some((other) => other === word))
        problems.push(
          `The link's ${quote(`${name}=${word}`)} was left out. The ${name} are ${known.join(', ')}.`,
        );
    }
    return known.filter((word) => words.includes(word));
  }
  const panels = chosen('panels', EMBED_PANELS);
  const controls = chosen('controls', EMBED_CONTROLS) ?? DEFAULT_EMBED.controls;
  const hidden = parameters.get('hide')?.split(',').map(asId).filter(Boolean) ?? [];
  return { embed: { panels: panels?.length ? panels : DEFAULT_EMBED.panels, controls, hidden }, problems };
}

/** What to append to a link to embed it so. */
export function embedQuery(embed?: Embed): string {
  if (!embed) return '';
  const { panels, controls, hidden } = embed;
  const hide = hidden.length > 0 ? `&hide=${hidden.join()}` : '';
  return `&embed=1&panels=${panels.join()}&controls=${controls.join() || 'none'}${hide}`;
}
