import { capitalised } from '../../common/words.ts';
import { floorPlanOf, walkableRegion } from '../../ground/floor-plan.ts';
import { polygonsOf } from '../../ground/region.ts';
import type { Polygon } from '../../ground/types.ts';
import { DEFAULT_FLOOR, type Floor, floorIndexOf, type ScenarioMap } from '../../scenario/map.ts';
import { emptyMap, type Place } from '../../scenario/scenario.ts';
import type { Site } from './job.ts';
import type { Notes } from './report.ts';

const LISTS = {
  area: 'areas',
  obstacle: 'obstacles',
  wall: 'walls',
  door: 'doors',
  counter: 'counters',
  connector: 'connectors',
  building: 'buildings',
} as const;
const REPORTED = {
  areas: 'areas of ground',
  obstacles: 'obstacles',
  walls: 'walls',
  doors: 'doors',
  counters: 'counters',
  connectors: 'stairs, ramps and lifts',
} as const;

type Kind = keyof typeof LISTS;
type ThingOf<Of extends Kind> = ScenarioMap[(typeof LISTS)[Of]][number];

export const STOREY_METRES = 4;

export const floorAtLevel = (level: number, elevation = level * STOREY_METRES): Floor =>
  level === 0
    ? { ...DEFAULT_FLOOR, elevation }
    : { id: `level${level < 0 ? '-minus' : ''}-${Math.abs(level)}`, name: `Level ${level}`, elevation };

/** The ground first, since things without a floor are on the first. */
export const groundFirst = (levels: Iterable<number>): number[] =>
  [...new Set(levels)].sort((a, b) => Number(b === 0) - Number(a === 0) || a - b);

/** Without `holes` if there are none, as one would write it. */
export const shapeOf = ({ outline, holes }: Polygon): Pick<Polygon, 'outline'> & Partial<Polygon> =>
  holes.length > 0 ? { outline, holes } : { outline };

/** Collects what a reader finds, and gives it ids. */
export class SiteBuilder implements Site {
  readonly map = emptyMap();
  readonly places: Place[] = [];
  country?: string;
  statedPeople?: number;
  private readonly counts = new Map<string, number>();

  add<Of extends Kind>(kind: Of, thing: Omit<ThingOf<Of>, 'id'>): void {
    (this.map[LISTS[kind]] as ThingOf<Of>[]).push({ id: this.nextId(kind), ...thing } as ThingOf<Of>);
  }

  addPlace(place: Omit<Place, 'id'>): void {
    this.places.push({ id: this.nextId(place.type), ...place });
  }

  /** A drawing may not name its rooms and ways out, and they have to be told apart: "Exit 2". */
  addNumberedPlace(place: Omit<Place, 'id'>): void {
    const id = this.nextId(place.type);
    this.places.push({ id, name: capitalised(id.replaceAll('-', ' ')), ...place });
  }

  /** The connected pieces of a floor's walkable ground, as it stands. */
  pieces(floor: string, doors: 'open' | 'shut' = 'open'): Polygon[] {
    const plan = floorPlanOf(this.map, floorIndexOf(this.map, { floor }));
    return polygonsOf(walkableRegion(doors === 'open' ? plan : { ...plan, doors: [] }));
  }

  noteContents(notes: Notes): void {
    if (this.map.floors.length > 1) notes.read.add('floors', this.map.floors.length);
    for (const [list, what] of Object.entries(REPORTED))
      notes.read.add(what, this.map[list as keyof typeof REPORTED].length);
  }

  private nextId(stem: string): string {
    const number = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, number);
    return `${stem}-${number}`;
  }
}
