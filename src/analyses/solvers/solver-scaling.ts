export function analyseSolverScaling(): { warnings: string[] } {
  return { warnings: [] };
}
