/** Everyday design questions whose answers are known by reasoning, as bare scenarios. */
import { clockOf } from '../../common/clock.ts';
import { rectangle } from '../../common/geometry.ts';
import type { Connector, Door, Point, Ring } from '../../scenario/map.ts';
import type { Place, Scenario } from '../../scenario/scenario.ts';
import { walkScenario } from './layouts.ts';

const NOON_SECONDS = 12 * 3600;

export function leavingOver(scenario: Scenario, seconds: number): Scenario {
  const leave = { uniform: ['12:00', clockOf(NOON_SECONDS + seconds)] as [string, string] };
  const day = { ...scenario.day, end: clockOf(NOON_SECONDS + 1800 + 4 * seconds) };
  return { ...scenario, day, populations: scenario.populations.map((population) => ({ ...population, leave })) };
}

/** A crowd crosses a hall through a wall at x = 20, with a counter at each door. */
export function partedHall(
  doors: [middleY: number, widthMetres: number, details?: Partial<Door>][],
  count: number,
  from: Ring = rectangle(1, 1, 17, 19),
): Scenario {
  const spans = doors.map(([y, width], index) => {
    const [from, to]: Point[] = [y - width / 2, y + width / 2].map((end) => [20, end]);
    return { id: `door-${index}`, from, to };
  });
  const wall: Point[] = [0, 20].map((y) => [20, y]);
  const map = {
    areas: [{ id: 'hall', outline: rectangle(0, 0, 32, 20) }],
    walls: [{ id: 'wall', path: wall }],
    doors: spans.map((span, index) => ({ ...span, ...doors[index][2] })),
    counters: spans,
  };
  return walkScenario(map, [{ count, from, to: rectangle(28, 0, 32, 20) }]);
}

/** People all over `from` leave a room by any of its exits: short passages, each with a counter, that end in an area. */
export function roomWithExits(
  room: Ring,
  from: Ring,
  count: number,
  exits: [mouth: Point, outwards: Point][],
): Scenario {
  const strip = ([[x, y], [dx, dy]]: [Point, Point], near: number, far: number): Ring =>
    [
      [near, -0.5],
      [far, -0.5],
      [far, 0.5],
      [near, 0.5],
    ].map(([along, aside]) => [x + along * dx - aside * dy, y + along * dy + aside * dx]);
  const scenario = walkScenario(
    {
      areas: [
        { id: 'room', outline: room },
        ...exits.map((exit, index) => ({ id: `passage-${index}`, outline: strip(exit, 0, 3) })),
      ],
      counters: exits.map((exit, index) => ({
        id: `exit-${index}`,
        from: strip(exit, 1, 1)[0],
        to: strip(exit, 1, 1)[3],
      })),
    },
    [{ count, from, to: from }],
  );
  const places = exits.map((exit, index): Place => {
    const [[x, y], [dx, dy]] = exit;
    return { id: `exit-${index}`, type: 'exit', at: [x + 2.5 * dx, y + 2.5 * dy], area: strip(exit, 2, 3) };
  });
  return {
    ...scenario,
    placeTypes: [{ id: 'spot' }, { id: 'exit', tasks: ['arrive'] }],
    places: [scenario.places[0], ...places],
    activities: [{ id: 'go-0', root: { kind: 'task', task: 'arrive' } }],
  };
}

/** Connectors side by side lead from a hall to one 5 m above it. A counter lies across the top of each. */
export function bankOfConnectors(
  connectors: (Pick<Connector, 'kind'> & Partial<Connector> & { y: number })[],
  count: number,
  from: Ring = rectangle(1, 1, 15, 19),
): Scenario {
  const map: Partial<Scenario['map']> = {
    floors: [
      { id: 'lower', elevation: 0 },
      { id: 'upper', elevation: 5 },
    ],
    areas: [
      { id: 'lower', floor: 'lower', outline: rectangle(0, 0, 21, 20) },
      { id: 'upper', floor: 'upper', outline: rectangle(28, 0, 50, 20) },
    ],
    connectors: connectors.map(({ y, ...rest }, index) => ({
      id: `connector-${index}`,
      stops: [
        { at: [20, y], floor: 'lower' },
        { at: [29, y], floor: 'upper' },
      ],
      ...rest,
    })),
    counters: connectors.map(({ y, width = 2 }, index) => ({
      id: `connector-${index}`,
      floor: 'upper',
      from: [27, y - width / 2],
      to: [27, y + width / 2],
    })),
  };
  return walkScenario(map, [{ count, from, to: rectangle(35, 1, 49, 19), fromFloor: 'lower', toFloor: 'upper' }]);
}

/** People come in at one end of a hall, are served at any of the desks along its side, and go back. */
export function rowOfDesks(desks: [x: number, capacity: number][], serviceSeconds: number, count: number): Scenario {
  const scenario = walkScenario(rectangle(0, 0, 80, 12), [{ count, from: [1, 5], to: [1, 6] }]);
  const places = desks.map(
    ([x, capacity], index): Place => ({ id: `desk-${index}`, type: 'desk', at: [x, 11.5], capacity }),
  );
  return {
    ...scenario,
    tasks: [...scenario.tasks, { id: 'serve', duration: serviceSeconds }],
    placeTypes: [...scenario.placeTypes, { id: 'desk', tasks: ['serve'] }],
    places: [...scenario.places, ...places],
    activities: [
      {
        id: 'go-0',
        root: { kind: 'sequence', children: [{ kind: 'task', task: 'serve' }, scenario.activities[0].root] },
      },
    ],
  };
}
