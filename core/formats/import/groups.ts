/** Sorts things into the groups that the links join. Each link joins all the things that it lists. */
export function groupsOf<Thing>(things: Thing[], links: Iterable<Thing[]>): Thing[][] {
  const groupOf = new Map(things.map((thing) => [thing, [thing]]));
  for (const link of links) {
    for (const other of link) {
      const [a, b] = [groupOf.get(link[0]), groupOf.get(other)];
      if (!a || !b || a === b) continue;
      const [smaller, larger] = a.length < b.length ? [a, b] : [b, a];
      for (const thing of smaller) {
        larger.push(thing);
        groupOf.set(thing, larger);
      }
    }
  }
  return [...new Set(groupOf.values())];
}
