import Flatbush from 'flatbush';
import type { Person } from '../person.ts';
import type { Scene } from '../scene.ts';

/** Someone has passed a place when they see its door from this near. */
const PASSING_METRES = 15;

interface Unknown {
  places: number[];
  index: Flatbush | undefined;
}

/** Lets people learn of the places that their archetype does not know. */
export class Discovery {
  private readonly scene: Scene;
  private readonly byArchetype = new Map<string, Unknown>();

  constructor(scene: Scene) {
    this.scene = scene;
  }

  /** The ids of the places that the person sees for the first time, and from now on knows. */
  lookAround(person: Person): string[] {
    const { scenario, world, walls } = this.scene;
    const { places, index } = this.unknownTo(person);
    const { seenX, seenY, seenFloor } = person;
    const learnt: string[] = [];
    for (const found of index?.neighbors(seenX, seenY, Infinity, PASSING_METRES) ?? []) {
      const { id } = scenario.places[places[found]];
      if (person.itinerary.learntPlaces?.has(id)) continue;
      const door = world.navigation.router().standingPoint(places[found]);
      if (door?.floor !== seenFloor || !walls.isClear(seenFloor, seenX, seenY, door.x, door.y)) continue;
      person.itinerary.learntPlaces = (person.itinerary.learntPlaces ?? new Set<string>()).add(id);
      learnt.push(id);
    }
    return learnt;
  }

  private unknownTo({ agent }: Person): Unknown {
    let unknown = this.byArchetype.get(agent.archetype);
    if (unknown) return unknown;
    const all = this.scene.scenario.places;
    const names = new Set(agent.unknownPlaces);
    const places = [...all.keys()].filter((place) => names.has(all[place].id) || names.has(all[place].type));
    const index = places.length > 0 ? new Flatbush(places.length) : undefined;
    for (const place of places) index?.add(...all[place].at);
    index?.finish();
    unknown = { places, index };
    this.byArchetype.set(agent.archetype, unknown);
    return unknown;
  }
}
