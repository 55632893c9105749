/** The link parameters that show a lab without the page around it, for an iframe. */
import { quote } from './validation';

export const EMBED_PANELS = ['structure', 'response', 'verdict', 'accuracy'] as const;

/** `methods` is the whole list of methods. A parameter's name is its slider in each method that has it. */
export const EMBED_CONTROLS = ['dt', 'beta', 'gamma', 'alpha', 'rhoInfinity', 'theta', 'methods'] as const;

export const EMBED_PARAMETERS = ['embed', 'panels', 'controls'];

export interface Embed {
  panels: (typeof EMBED_PANELS)[number][];
  controls: (typeof EMBED_CONTROLS)[number][];
}

export const DEFAULT_EMBED: Embed = {
  panels: ['structure', 'response', 'verdict'],
  controls: ['dt', 'beta', 'gamma', 'alpha', 'rhoInfinity', 'theta'],
};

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
  return { embed: { panels: panels?.length ? panels : DEFAULT_EMBED.panels, controls }, problems };
}

/** What to append to a link to embed it so. */
export function embedQuery(embed?: Embed): string {
  return embed ? `&embed=1&panels=${embed.panels.join()}&controls=${embed.controls.join() || 'none'}` : '';
}
