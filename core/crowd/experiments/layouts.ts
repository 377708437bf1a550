/** Bare scenarios in which groups of people walk from one area to another. */
import { boundsOf, rectangle } from '../../common/geometry.ts';
import type { Connector, ConnectorKind, Point, Ring, ScenarioMap } from '../../scenario/map.ts';
import { type DrawnNumber, emptyScenario, type Place, type Scenario } from '../../scenario/scenario.ts';

const ADULT_SPEED: DrawnNumber = { normal: [1.34, 0.2], min: 0.8, max: 1.9 };

export interface Group {
  count: number;
  /** An area, or a door. */
  from: Ring | Point;
  to: Ring | Point;
  fromFloor?: string;
  toFloor?: string;
}

const isPoint = (site: Ring | Point): site is Point => typeof site[0] === 'number';

function placeAt(id: string, site: Ring | Point, floor: string | undefined): Place {
  if (isPoint(site)) return { id, type: 'spot', at: site, floor };
  const { minX, minY, maxX, maxY } = boundsOf(site);
  return { id, type: 'spot', at: [(minX + maxX) / 2, (minY + maxY) / 2], area: site, floor };
}

/** Everyone leaves at noon. Group `i` is the population `group-i`, and goes from the place `from-i` to `to-i`. */
export function walkScenario(ground: Ring | Partial<ScenarioMap>, groups: Group[], speed = ADULT_SPEED): Scenario {
  const empty = emptyScenario('Experiment');
  return {
    ...empty,
    day: { ...empty.day, start: '12:00', end: '12:30' },
    map: { ...empty.map, ...(Array.isArray(ground) ? { areas: [{ id: 'ground', outline: ground }] } : ground) },
    tasks: [{ id: 'arrive', duration: 0 }],
    placeTypes: [{ id: 'spot', tasks: ['arrive'] }],
    places: groups.flatMap(({ from, to, fromFloor, toFloor }, i) => [
      placeAt(`from-${i}`, from, fromFloor),
      placeAt(`to-${i}`, to, toFloor),
    ]),
    activities: groups.map((_, i) => ({
      id: `go-${i}`,
      root: { kind: 'task', task: 'arrive', at: { place: `to-${i}` } },
    })),
    archetypes: [{ id: 'adult', paces: [{ id: 'walk', speed, cost: 1 }], waitCost: 1 }],
    populations: groups.map(({ count }, i) => {
      return {
        id: `group-${i}`,
        archetype: 'adult',
        activity: `go-${i}`,
        count,
        from: { place: `from-${i}` },
        leave: '12:00',
      };
    }),
  };
}

/** Stretches along the x axis, each with a width about y = 0, as one piece of ground. */
export function channel(startX: number, stretches: [length: number, width: number][]): Partial<ScenarioMap> {
  let x = startX;
  const areas = stretches.map(([length, width], index) => {
    x += length;
    return { id: `stretch-${index}`, outline: rectangle(x - length, -width / 2, x, width / 2) };
  });
  return { areas };
}

/** A crowd in a room goes through a passage from x = 0 to x = 2.8. */
export function bottleneck(width: number, count: number): Scenario {
  const ground = channel(-14, [
    [14, 14],
    [2.8, width],
    [14, 14],
  ]);
  return walkScenario(ground, [{ count, from: rectangle(-13, -6, -1, 6), to: rectangle(10, -7, 16.8, 7) }]);
}

/** Two rooms of 10 m, whose people swap through a corridor from x = 0 to x = `length`. */
export function counterflow(width: number, eastwards: number, westwards: number, length = 10): Scenario {
  return walkScenario(
    channel(-10, [
      [10, 10],
      [length, width],
      [10, 10],
    ]),
    [
      { count: eastwards, from: rectangle(-8.5, -4.5, -1, 4.5), to: rectangle(length + 9, -5, length + 10, 5) },
      { count: westwards, from: rectangle(length + 1, -4.5, length + 8.5, 4.5), to: rectangle(-10, -5, -9, 5) },
    ],
  );
}

/** Two halls 4 m wide, from x = 0 westwards and from x = 8 eastwards, the second 4.5 m up; one connector joins them. */
export function twoFloors(
  kind: ConnectorKind,
  up: number,
  down: number,
  details: Partial<Connector> = {},
  speed = ADULT_SPEED,
): Scenario {
  const ground: Partial<ScenarioMap> = {
    floors: [
      { id: 'lower', elevation: 0 },
      { id: 'upper', elevation: 4.5 },
    ],
    areas: [
      { id: 'lower', outline: rectangle(-20, -2, 0.5, 2), floor: 'lower' },
      { id: 'upper', outline: rectangle(7.5, -2, 28, 2), floor: 'upper' },
    ],
    connectors: [
      {
        id: 'link',
        kind,
        stops: [
          { at: [0, 0], floor: 'lower' },
          { at: [8, 0], floor: 'upper' },
        ],
        ...details,
      },
    ],
  };
  const [west, east] = [rectangle(-20, -2, -10, 2), rectangle(18, -2, 28, 2)];
  const groups = [
    { count: up, from: west, to: east, fromFloor: 'lower', toFloor: 'upper' },
    { count: down, from: east, to: west, fromFloor: 'upper', toFloor: 'lower' },
  ];
  return walkScenario(ground, groups, speed);
}

/** People all over a square make for doors that stand 10 m apart all over it. */
export function openSquare(count: number, side: number): Scenario {
  const scenario = walkScenario(
    rectangle(-2, -2, side + 2, side + 2),
    [{ count, from: rectangle(0, 0, side, side), to: [0, 0] }],
    1.34,
  );
  const perRow = Math.floor(side / 10);
  const doors = Array.from({ length: perRow ** 2 }, (_, door): Place => {
    return { id: `door-${door}`, type: 'door', at: [(door % perRow) * 10 + 5, Math.floor(door / perRow) * 10 + 5] };
  });
  return {
    ...scenario,
    placeTypes: [{ id: 'spot' }, { id: 'door', tasks: ['arrive'] }],
    places: [scenario.places[0], ...doors],
    activities: [{ id: 'go-0', root: { kind: 'task', task: 'arrive', at: { own: 'goal' } } }],
    archetypes: [{ ...scenario.archetypes[0], own: { goal: { door: 1 } } }],
  };
}
