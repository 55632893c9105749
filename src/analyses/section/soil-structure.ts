export function analyseSoilStructure(): { warnings: string[] } {
  return { warnings: [] };
}
