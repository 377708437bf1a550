import type { Population, Scenario } from '../scenario.ts';
import { nameOf } from '../things.ts';
import type { Findings } from './findings.ts';
import { walkNodes } from './walk-nodes.ts';

function rolesNeededBy(scenario: Scenario, { from, activity, activityMix = [] }: Population): Set<string> {
  const roles = new Set('own' in from ? [from.own] : []);
  const activities = new Set(activityMix.length > 0 ? activityMix.map(([id]) => id) : [activity]);
  for (const id of activities) {
    const root = scenario.activities.find((other) => other.id === id)?.root;
    if (!root) continue;
    walkNodes(root, (node) => {
      if (node.kind === 'use') activities.add(node.activity);
      if (node.kind === 'task' && node.at && 'own' in node.at) roles.add(node.at.own);
    });
  }
  return roles;
}

/** Every role that people need is pinned, or can be drawn. */
export function ownPlaces(findings: Findings): void {
  const { scenario } = findings;
  const drawableTypes = new Set(scenario.places.filter(({ weight = 1 }) => weight > 0).map(({ type }) => type));
  const pinnedByPlaces = new Set(scenario.places.flatMap(({ own }) => (own ? Object.keys(own) : [])));
  findings.each('population', (population, flag) => {
    const archetype = scenario.archetypes.find(({ id }) => id === population.archetype);
    if (!archetype || population.count === 0) return;
    const drawn = new Map(Object.entries(archetype.own ?? {}));
    for (const role of rolesNeededBy(scenario, population)) {
      if (Object.hasOwn(population.own ?? {}, role)) continue;
      const weights = drawn.get(role);
      if (!weights && !pinnedByPlaces.has(role)) {
        flag(
          'archetype',
          `its people need their own "${role}", which the archetype "${nameOf(archetype)}" does not give them`,
        );
      } else if (weights && !Object.entries(weights).some(([type, weight]) => weight > 0 && drawableTypes.has(type))) {
        flag('archetype', `there is no place that its people could have as their own "${role}"`);
      }
    }
  });
}
