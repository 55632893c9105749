/** Sizes past which a scenario is refused, before anything is allocated for it. */
export const LIMITS = {
  dofs: 100_000,
  /** Every mode, modal damping and the exact solution need the dense eigensolver. */
  denseDofs: 1000,
  /** From the sparse eigensolver, at a time. */
  lanczosModes: 300,
  steps: 5_000_000,
  /** DOFs × steps, for one method. */
  work: 5e9,
  /** Numbers in the series of one result. */
  storedValues: 1e8,
  /** Of a static path; and those times the DOFs, since it keeps every state. */
  pathSteps: 5000,
  pathValues: 2e7,
  /** DOFs × steps of a dynamic relaxation. */
  relaxationWork: 5e7,
  methods: 24,
  loads: 500,
  quantities: 2000,
  parameters: 50,
  /** Fields that are given as expressions. */
  expressions: 20_000,
  contacts: 200,
  /** The elements of a member that a node may touch. */
  contactSegments: 50,
  historyPoints: 2_000_000,
  /** Lists and objects inside one another, in JSON. */
  nesting: 64,
  unpackedLinkBytes: 30e6,
  fileBytes: 30e6,
};

/** In characters: what mail programs and course pages pass whole, and what every browser opens. */
export const LINK_LENGTHS = { safe: 2000, browser: 1_000_000 };

/** The steps of a static path that names no number. */
export const PATH_STEPS = 50;
