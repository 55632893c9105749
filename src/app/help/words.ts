/** The words by which a text is found. A symbol, its TeX and its name are one word: β, \beta and beta. */

const SYMBOLS = new Map(
  Object.entries({
    α: 'alpha',
    β: 'beta',
    γ: 'gamma',
    δ: 'delta',
    ε: 'epsilon',
    ζ: 'zeta',
    θ: 'theta',
    κ: 'kappa',
    λ: 'lambda',
    μ: 'mu',
    ν: 'nu',
    π: 'pi',
    ρ: 'rho',
    σ: 'sigma',
    τ: 'tau',
    φ: 'phi',
    ψ: 'psi',
    ω: 'omega',
    '∞': 'infinity',
  }),
);

const FILLERS = new Set('a an and are do does for how i in is it my of on the to what why with'.split(' '));

/** British and American spelling agree, and so do singular and plural. */
const stem = (word: string) =>
  word
    .replace(/(?<=\w{3}[iy])z(?=e|ation|ing)/, 's')
    .replace(/(?<=\w{3})ies$/, 'y')
    .replace(/(?<=\w{2}[^isu])s$/, '');

export function wordsIn(text: string): string[] {
  const spelled = text
    .replace(/\\infty/g, '∞')
    .replace(/\\varepsilon/g, 'ε')
    .replace(/(?<=[a-z]{2})(?=[A-Z])/g, ' ')
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}|['’]s\b/gu, '')
    .replace(/[α-ω∞]/g, (symbol) => ` ${SYMBOLS.get(symbol) ?? symbol} `)
    .replace(/delta +t(?![a-z])/g, 'dt')
    .replace(/(numerical|artificial|algorithmic) +(damping|dissipation)/g, 'algorithmic damping');
  return (spelled.match(/[\p{L}\d]+/gu) ?? []).filter((word) => !FILLERS.has(word)).map(stem);
}
