/** New archetypes and populations, filled in as far as the project allows. */
import { earlyInThe } from '../../core/scenario/edits/drawn.ts';
import { freshNaming } from '../../core/scenario/edits/naming.ts';
import { likelyTypesFor, rolesIn, withLikelyRoles } from '../../core/scenario/edits/roles.ts';
import type { Archetype, PlaceRef, Population, Scenario } from '../../core/scenario/scenario.ts';
import { PLAIN_WALKER, type Preset } from '../../resources/presets/archetypes.ts';
import { addThing, withThing } from '../authoring/thing-edits.ts';
import { getScenario, getSelection, showView } from '../document/index.ts';
import { toast } from '../ui/index.ts';
import { showPeopleTab } from './people-state.ts';

export const USUAL_COUNT = 100;

export function archetypeFrom({ summary: _, ...preset }: Preset): Archetype {
  return structuredClone(preset);
}

export function addArchetype(preset: Preset): void {
  const scenario = getScenario();
  addThing('archetype', preset.name, withLikelyRoles(archetypeFrom(preset), rolesIn(scenario), scenario));
}

export function likelyStart(scenario: Scenario): PlaceRef {
  const canDraw = (role: string): boolean => {
    const types = likelyTypesFor(role, scenario);
    return scenario.places.some(({ type }) => Object.hasOwn(types, type));
  };
  const own = ['work', 'home'].find(canDraw);
  return own || scenario.places.length === 0 ? { own: own ?? 'work' } : { place: scenario.places[0].id };
}

export function addPopulation(wishes: Partial<Pick<Population, 'activity' | 'archetype'>> = {}): void {
  let scenario = getScenario();
  const activity = wishes.activity ?? scenario.activities.at(-1)?.id;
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
  showPeopleTab(undefined);
  showView('people');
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
