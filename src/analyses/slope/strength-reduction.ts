export function analyseStrengthReduction(): { warnings: string[] } {
  return { warnings: [] };
}
