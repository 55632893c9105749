export function analyseSiteResponse(): { warnings: string[] } {
  return { warnings: [] };
}
