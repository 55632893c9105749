export function analyseSlipSearch(): { warnings: string[] } {
  return { warnings: [] };
}
