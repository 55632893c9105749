/** The Greek letters by the names that a keyboard has for them. Those are their names in TeX too. */
export const GREEK = new Map(
  Object.entries({
    alpha: 'α',
    beta: 'β',
    gamma: 'γ',
    delta: 'δ',
    Delta: 'Δ',
    epsilon: 'ε',
    eta: 'η',
    kappa: 'κ',
    lambda: 'λ',
    mu: 'μ',
    omega: 'ω',
    Omega: 'Ω',
    phi: 'φ',
    psi: 'ψ',
    rho: 'ρ',
    sigma: 'σ',
    tau: 'τ',
    theta: 'θ',
    xi: 'ξ',
    zeta: 'ζ',
  }),
);

/** A parameter's name as a textbook prints it. */
export const symbolOf = (id: string) => id.replace(/^[a-z]+/i, (word) => GREEK.get(word) ?? word);
