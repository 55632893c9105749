const GREEK = new Map(
  Object.entries({
    alpha: 'α',
    beta: 'β',
    gamma: 'γ',
    delta: 'δ',
    eta: 'η',
    lambda: 'λ',
    mu: 'μ',
    omega: 'ω',
    Omega: 'Ω',
    phi: 'φ',
    rho: 'ρ',
    theta: 'θ',
    xi: 'ξ',
    zeta: 'ζ',
  }),
);

/** A parameter's name as a textbook prints it. */
export const symbolOf = (id: string) => id.replace(/^[a-z]+/i, (word) => GREEK.get(word) ?? word);
