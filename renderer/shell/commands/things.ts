import { CornerDownRight } from 'lucide-react';
import { listOf, nameOf, type ThingKind } from '../../../core/scenario/things.ts';
import { getScenario, reveal } from '../../document/index.ts';
import type { Command } from '../../ui/index.ts';

const MOST_OF_A_KIND = 6;

const FINDABLE: [kind: ThingKind, group: string][] = [
  ['place', 'Places'],
  ['door', 'Doors'],
  ['activity', 'Activities'],
  ['task', 'Tasks'],
  ['archetype', 'Archetypes'],
  ['population', 'Populations'],
];

/** Commands that go to the things whose names match. */
export function thingCommands(matches: (text: string) => boolean): Command[] {
  return FINDABLE.flatMap(([kind, group]) => {
    const things = listOf(getScenario(), kind).filter((thing) => matches(nameOf(thing)));
    return things.slice(0, MOST_OF_A_KIND).map((thing) => ({
      id: JSON.stringify([kind, thing.id]),
      title: nameOf(thing),
      group,
      icon: CornerDownRight,
      run: () => reveal({ subject: { kind, id: thing.id } }),
    }));
  });
}
