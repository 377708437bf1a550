/** The costs in which two versions of an archetype differ, for a person to read. */
import { nameIn } from '../names.ts';
import type { Archetype, DrawnNumber, Scenario } from '../scenario.ts';
import { nameOf } from '../things.ts';
import { rangeOf } from './drawn.ts';
import { entryOf } from './immutable.ts';

type Cost = [what: string, read: (archetype: Archetype) => DrawnNumber | undefined];
type Change = [what: string, before: string, after: string];

function inWords(drawn: DrawnNumber): string {
  const [low, high] = rangeOf(drawn).map((value) => Number(value.toPrecision(3)));
  return low === high ? `${low}` : `${low} to ${high}`;
}

export function costChanges(scenario: Scenario, before: Archetype, after: Archetype): Change[] {
  const placesAndTypes = [...scenario.places, ...scenario.placeTypes];
  const costs: Cost[] = [
    ...scenario.tasks.flatMap((task) =>
      (['effort', 'penalty'] as const).map(
        (field): Cost => [
          `${nameOf(task)}: ${field === 'penalty' ? 'load' : field}`,
          ({ tasks }) => entryOf(tasks, task.id)?.[field] ?? task[field],
        ],
      ),
    ),
    ['Waiting: cost', ({ waitCost }) => waitCost],
    ...after.paces.map((pace, index): Cost => [`${nameOf(pace)}: cost`, ({ paces }) => paces[index]?.cost]),
    ...Object.keys(after.placeEffort ?? {}).map(
      (id): Cost => [`${nameIn(placesAndTypes, id)}: effort of a visit`, ({ placeEffort }) => entryOf(placeEffort, id)],
    ),
  ];
  return costs
    .map(([what, read]): Change => [what, inWords(read(before) ?? 0), inWords(read(after) ?? 0)])
    .filter(([, was, is]) => was !== is);
}
