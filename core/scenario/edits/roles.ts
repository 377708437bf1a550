/** Roles are a person's own places: "home", "work". Activities name them, and archetypes say which types fill them. */
import type { ActivityNode, Archetype, PlaceType, Population, Scenario } from '../scenario.ts';
import { nameOf } from '../things.ts';
import { nodesOf, withThoseUsed } from './activity-tree.ts';
import { entryOf, revised, withEntry, withFields } from './immutable.ts';

const LIKELY_TYPES = new Map([
  ['home', /\b(home|house|flat|apartment|residen\w+)s?\b/i],
  ['work', /\b(work|workplace|office)s?\b/i],
  ['way in', /^map edge$/i],
  ['way out', /^map edge$/i],
]);

function ownVisits(roots: ActivityNode[]): { role: string; task: string }[] {
  return roots
    .flatMap((root) => nodesOf(root))
    .flatMap(({ node }) =>
      node.kind === 'task' && node.at && 'own' in node.at ? [{ role: node.at.own, task: node.task }] : [],
    );
}

const startRole = ({ from }: Population): string[] => ('own' in from ? [from.own] : []);
const allRoots = (scenario: Scenario): ActivityNode[] => scenario.activities.map((activity) => activity.root);

/** Every role that the scenario mentions. */
export function rolesIn(scenario: Scenario): string[] {
  const visited = ownVisits(allRoots(scenario)).map(({ role }) => role);
  const defined = [...scenario.archetypes, ...scenario.populations].flatMap(({ own }) => Object.keys(own ?? {}));
  return [...new Set([...visited, ...defined, ...scenario.populations.flatMap(startRole)])];
}

export function activitiesOf(population: Population): string[] {
  return population.activityMix?.length ? population.activityMix.map(([id]) => id) : [population.activity];
}

function rolesNeededBy(population: Population, scenario: Scenario): string[] {
  const used = withThoseUsed(activitiesOf(population), scenario.activities);
  const visits = ownVisits(scenario.activities.filter(({ id }) => used.has(id)).map(({ root }) => root));
  const roles = [...startRole(population), ...visits.map(({ role }) => role)];
  return roles.filter((role) => entryOf(population.own, role) === undefined);
}

/** "Stop", "stops" and "any bus stop" all suggest the type `stop`. */
function isSuggested(type: PlaceType, role: string): boolean {
  const wordsOf = (text: string): string =>
    ` ${text
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()} `.replaceAll('s ', ' ');
  const isNamed = [type.id, nameOf(type)].some((name) => wordsOf(role).endsWith(wordsOf(name)));
  return isNamed || Boolean(LIKELY_TYPES.get(role.toLowerCase())?.test(nameOf(type)));
}

/** The types that offer what is done at a role and whose name suggests it, or else either, in equal weights. */
export function likelyTypesFor(role: string, scenario: Scenario): Record<string, number> {
  const tasks = ownVisits(allRoots(scenario)).flatMap((visit) => (visit.role === role ? [visit.task] : []));
  const offering = scenario.placeTypes.filter(
    (type) => tasks.length > 0 && tasks.every((task) => type.tasks?.includes(task)),
  );
  const named = scenario.placeTypes.filter((type) => isSuggested(type, role));
  const both = offering.filter((type) => named.includes(type));
  const likely = [both, offering].find((types) => types.length > 0) ?? named;
  return Object.fromEntries(likely.map((type) => [type.id, 1]));
}

export function withLikelyRoles(archetype: Archetype, roles: string[], scenario: Scenario): Archetype {
  let { own } = archetype;
  for (const role of roles) {
    const isSettled = Object.keys(entryOf(own, role) ?? {}).length > 0;
    const known = scenario.archetypes.map((other) => entryOf(other.own, role) ?? {});
    const types = isSettled
      ? {}
      : (known.find((weights) => Object.keys(weights).length > 0) ?? likelyTypesFor(role, scenario));
    if (Object.keys(types).length > 0) own = withEntry(own, role, types);
  }
  return withFields(archetype, { own });
}

/** The archetypes, with a guess for each role that their populations need and that they lack. */
export function archetypesWithRoles(scenario: Scenario): Archetype[] {
  return revised(scenario.archetypes, (archetype) => {
    const populations = scenario.populations.filter((population) => population.archetype === archetype.id);
    const roles = populations.flatMap((population) => rolesNeededBy(population, scenario));
    return withLikelyRoles(archetype, roles, scenario);
  });
}
