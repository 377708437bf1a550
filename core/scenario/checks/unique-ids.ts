import type { Named } from '../map.ts';
import { THING_KINDS } from '../things.ts';
import type { Findings } from './findings.ts';

function repeatedIn(list: readonly Named[]): Named | undefined {
  return list.find((thing, index) => list.findIndex((other) => other.id === thing.id) < index);
}

export function uniqueIds(findings: Findings): void {
  for (const kind of THING_KINDS) {
    const seen = new Set<string>();
    findings.each(kind, ({ id }, flag) => {
      if (seen.has(id)) flag('id', `its id "${id}" is used twice`);
      seen.add(id);
    });
  }
  findings.each('archetype', ({ paces }, flag) => {
    const repeated = repeatedIn(paces);
    if (repeated) flag('paces', `the pace id "${repeated.id}" is used twice`);
  });
}
