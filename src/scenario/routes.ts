/** The way of a moving load over members. */

/**
 * For each member in turn, whether the load enters it at its second node. It enters the first at its `from`. The
 * list ends early at a member that does not join the one before.
 */
export function legsOf(members: readonly { from: string; to: string }[]): boolean[] {
  const legs: boolean[] = [];
  let node = members.at(0)?.from;
  for (const { from, to } of members) {
    if (node !== from && node !== to) break;
    legs.push(node !== from);
    node = node === from ? to : from;
  }
  return legs;
}
