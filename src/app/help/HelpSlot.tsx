export function HelpSlot() {
  return null;
}
