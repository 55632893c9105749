export function analyseEquations(): { warnings: string[] } {
  return { warnings: [] };
}
