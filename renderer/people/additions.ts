/** New archetypes and populations, filled in as far as the project allows. */
import type { DayPart } from '../../core/agents/days/outings.ts';
import { canAddDay, partsOfDay, withOutingFor } from '../../core/agents/days/ready-day.ts';
import { withThoseUsed } from '../../core/scenario/edits/activity-tree.ts';
import { earlyInThe } from '../../core/scenario/edits/drawn.ts';
import { freshNaming } from '../../core/scenario/edits/naming.ts';
import { activitiesOf, likelyTypesFor, rolesIn, withLikelyRoles } from '../../core/scenario/edits/roles.ts';
import { nameIn } from '../../core/scenario/names.ts';
import type { Archetype, PlaceRef, Population, Scenario } from '../../core/scenario/scenario.ts';
import { PLAIN_WALKER, type Preset } from '../../resources/presets/archetypes.ts';
import { addThing, applyScenario, withThing } from '../authoring/thing-edits.ts';
import { getScenario, getSelection, select, showView } from '../document/index.ts';
import { toast } from '../ui/index.ts';
import { showPeopleTab } from './people-state.ts';

export const USUAL_COUNT = 100;

export function archetypeFrom({ summary: _, ...preset }: Preset): Archetype {
  return structuredClone(preset);
}

export function addArchetype(preset: Preset): void {
  const scenario = getScenario();
  // Any other role is given once a population of theirs needs it.
  const roles = rolesIn(scenario).filter((role) => role === 'home' || role === 'work');
  addThing('archetype', preset.name, withLikelyRoles(archetypeFrom(preset), roles, scenario));
}

export function likelyStart(scenario: Scenario): PlaceRef {
  const canDraw = (role: string): boolean => {
    const types = likelyTypesFor(role, scenario);
    return scenario.places.some(({ type }) => Object.hasOwn(types, type));
  };
  const own = ['work', 'home'].find(canDraw);
  return own || scenario.places.length === 0 ? { own: own ?? 'work' } : { place: scenario.places[0].id };
}

/** What people do in a town, by the name of their archetype: the first part of the day that the town can serve. */
const LIKELY_PARTS: [RegExp, DayPart[]][] = [
  [/touris|visitor|sightse/i, ['visitors', 'shoppers']],
  [/commuter|worker/i, ['rail', 'bus', 'edges', 'homes']],
  [/parent/i, ['school', 'errands']],
  [/./, ['shoppers', 'errands', 'visitors']],
];

/** Undefined where an activity waits for its people, or the map offers no outing. */
function likelyOuting(scenario: Scenario, archetypeId: string): Scenario | undefined {
  if (idleActivityIn(scenario) || !canAddDay(scenario)) return undefined;
  const { served } = partsOfDay(scenario);
  const name = nameIn(scenario.archetypes, archetypeId);
  const part = LIKELY_PARTS.flatMap(([pattern, parts]) => (pattern.test(name) ? parts : [])).find((each) =>
    served.has(each),
  );
  return part && withOutingFor(scenario, archetypeId, USUAL_COUNT, part);
}

function idleActivityIn({ activities, populations }: Scenario): string | undefined {
  const followed = withThoseUsed(populations.flatMap(activitiesOf), activities);
  return activities.filter(({ id }) => !followed.has(id)).at(-1)?.id;
}

function showNewPeople(): void {
  showPeopleTab(undefined);
  showView('people');
}

export function addPopulation(wishes: Partial<Pick<Population, 'activity' | 'archetype'>> = {}): void {
  let scenario = getScenario();
  const outing = wishes.archetype && !wishes.activity ? likelyOuting(scenario, wishes.archetype) : undefined;
  if (outing) {
    applyScenario('Add population', outing);
    select([{ kind: 'population', id: outing.populations[scenario.populations.length].id }]);
    showNewPeople();
    return;
  }
  const activity = wishes.activity ?? idleActivityIn(scenario) ?? scenario.activities.at(-1)?.id;
  if (activity === undefined) {
    toast('People need something to do. Build an activity first.', {
      action: { label: 'Go to Activities', run: () => showView('activities') },
    });
    return;
  }
  if (scenario.archetypes.length === 0) scenario = withThing(scenario, 'archetype', archetypeFrom(PLAIN_WALKER));
  const selected = scenario.archetypes.find(({ id }) =>
    getSelection().some((ref) => ref.kind === 'archetype' && ref.id === id),
  );
  const archetype = wishes.archetype ?? (selected ?? scenario.archetypes[0]).id;
  const fields = {
    archetype,
    activity,
    count: USUAL_COUNT,
    from: likelyStart(scenario),
    leave: earlyInThe(scenario.day),
  };
  addThing('population', 'People', fields, scenario);
  showNewPeople();
}

export function newPace({ paces }: Archetype): Archetype['paces'][number] {
  const [name, speed, cost] = (
    [
      ['Walk', 1.34, 1],
      ['Hurry', 2, 2.5],
      ['Run', 3, 7],
    ] as const
  )[Math.min(2, paces.length)];
  return { ...freshNaming(name, paces), speed, cost };
}
