/**
 * A hall between a forecourt and platform 1; above it a gallery, from which a footbridge reaches platform 2. Each
 * platform lies behind a line of ticket gates.
 */

import { rectangle } from '../../../core/common/geometry.ts';
import { addGateLine, type GateLine } from '../../../core/scenario/edits/gate-lines.ts';
import { setFields } from '../../../core/scenario/edits/map-things.ts';
import type { Connector, Point, Ring, Span } from '../../../core/scenario/map.ts';
import type { Place, Scenario } from '../../../core/scenario/scenario.ts';
import { oval, slug } from '../drawing.ts';
import { PLATFORMS } from './trains.ts';

type Level = 'ground' | 'upper';
type Side = 'north' | 'south' | 'east' | 'west';
type Extent = [west: number, south: number, east: number, north: number];

const OUTWARDS: Record<Side, Point> = { north: [0, 1], south: [0, -1], east: [1, 0], west: [-1, 0] };

function area(station: Scenario, name: string, floor: Level, outline: Ring, wallThickness?: number): void {
  station.map.areas.push({ id: slug(name), name, floor, outline, ...(wallThickness && { wallThickness }) });
}

function spanAcross(floor: Level, [x, y]: Point, side: Side, width: number): Span {
  const [halfX, halfY] = [(OUTWARDS[side][1] * width) / 2, (-OUTWARDS[side][0] * width) / 2];
  return { floor, from: [x - halfX, y - halfY], to: [x + halfX, y + halfY] };
}

function door(station: Scenario, name: string, floor: Level, middle: Point, side: Side, width: number): void {
  station.map.doors.push({ id: slug(name), name, ...spanAcross(floor, middle, side, width) });
}

/** A room with a door in one side, whose customers stay in the crowd. */
function shop(station: Scenario, name: string, type: string, floor: Level, extent: Extent, side: Side): Place {
  const [west, south, east, north] = extent;
  const at: Point = [(west + east) / 2, (south + north) / 2];
  const [x, y] = OUTWARDS[side];
  area(station, name, floor, rectangle(...extent), 0.2);
  const doorway: Point = [at[0] + (x * (east - west)) / 2, at[1] + (y * (north - south)) / 2];
  door(station, `${name} door`, floor, doorway, side, 2.4);
  const place = { id: slug(name), name, type, floor, at, area: rectangle(west + 1, south + 1, east - 1, north - 1) };
  station.places.push(place);
  return place;
}

/** Four desks call people from one line, which winds through the other half of the room. */
function drawTicketOffice(station: Scenario): void {
  const floor = 'ground';
  area(station, 'Ticket office', floor, rectangle(22, 0, 40, 8), 0.2);
  door(station, 'Ticket office door', floor, [30, 8], 'north', 2.4);
  const path: Point[] = [
    [31, 3],
    [38.5, 3],
    [38.5, 4.2],
    [32.5, 4.2],
    [32.5, 5.4],
    [38.5, 5.4],
    [38.5, 6.6],
    [32.5, 6.6],
  ];
  station.map.queues = [{ id: 'ticket-queue', name: 'Ticket queue', floor, path }];
  for (const [number, x] of [24.5, 27, 29.5, 32].entries()) {
    const name = `Desk ${number + 1}`;
    station.places.push({
      id: slug(name),
      name,
      type: 'tickets',
      floor,
      at: [x, 0.8],
      capacity: 1,
      queue: 'ticket-queue',
    });
  }
}

function drawGroundFloor(station: Scenario): void {
  area(station, 'Forecourt', 'ground', rectangle(-14, -16, 110, 0));
  area(station, 'Hall', 'ground', rectangle(0, 0, 96, 36), 0.4);
  area(station, 'Platform 1', 'ground', rectangle(-14, 36, 110, 43));
  area(station, 'Platform 2', 'ground', rectangle(-14, 51, 110, 63));
  door(station, 'Main entrance', 'ground', [48, 0], 'north', 6);
  door(station, 'West entrance', 'ground', [17, 0], 'north', 3);
  door(station, 'East entrance', 'ground', [79, 0], 'north', 3);
  door(station, 'Platform 1 door', 'ground', [48, 36], 'north', 9);
  for (const [side, x] of [
    ['West', 43],
    ['East', 53],
  ] as const) {
    const name = `${side} railing`;
    station.map.walls.push({
      id: slug(name),
      name,
      floor: 'ground',
      path: [
        [x, 32],
        [x, 36],
      ],
    });
  }
  drawTicketOffice(station);
  shop(station, 'Station Bakery', 'bakery', 'ground', [56, 0, 74, 8], 'north');
  shop(station, 'Mini Market', 'supermarket', 'ground', [0, 0, 12, 22], 'east');
  shop(station, 'Newsagent', 'newsagent', 'ground', [84, 0, 96, 14], 'west');
  shop(station, 'Pharmacy', 'pharmacy', 'ground', [84, 14, 96, 26], 'west');
  for (const [number, x] of [18, 33, 48, 63, 78].entries()) {
    const outline = oval([x, 27], 0.45, 0.45, 8);
    station.map.obstacles.push({ id: `column-${number + 1}`, name: 'Column', floor: 'ground', outline });
  }
  for (const [number, x] of [28, 60].entries()) {
    const outline = rectangle(x, -11, x + 8, -8);
    station.map.obstacles.push({ id: `planter-${number + 1}`, name: 'Planter', floor: 'ground', outline });
  }
}

function drawUpperFloor(station: Scenario): void {
  const gallery = {
    id: 'gallery',
    name: 'Gallery',
    floor: 'upper',
    outline: rectangle(0, 0, 96, 36),
    wallThickness: 0.4,
  };
  station.map.areas.push({ ...gallery, holes: [rectangle(26, 13, 70, 25)] });
  area(station, 'Footbridge', 'upper', rectangle(44, 36, 52, 63));
  door(station, 'Footbridge door', 'upper', [48, 36], 'north', 5);
  shop(station, 'Gallery Café', 'cafe', 'upper', [36, 0, 60, 8], 'north').capacity = 10;
  shop(station, 'Bookshop', 'newsagent', 'upper', [0, 16, 14, 36], 'east');
  shop(station, 'Florist', 'florist', 'upper', [0, 0, 14, 16], 'east');
  shop(station, 'Food Hall', 'supermarket', 'upper', [82, 0, 96, 36], 'west');
}

/** Runs east or west at `y`, from `footX` on the ground floor to `headX` on the upper one. */
function flight(name: string, way: 'stairs' | 'up' | 'down', footX: number, headX: number, y: number): Connector {
  const foot = { floor: 'ground', at: [footX, y] as Point };
  const head = { floor: 'upper', at: [headX, y] as Point };
  const stops = way === 'down' ? [head, foot] : [foot, head];
  return {
    id: slug(name),
    name,
    stops,
    ...(way === 'stairs' ? { kind: way, width: 3 } : { kind: 'escalator', width: 1, speed: 0.75 }),
  };
}

function lift(name: string, [x, y]: Point): Connector {
  const stops = ['ground', 'upper'].map((floor) => ({ floor, at: [x, y] as Point }));
  return { id: slug(name), name, kind: 'lift', stops, capacity: 8, wait: 25 };
}

function drawConnectors(station: Scenario): void {
  station.map.connectors.push(
    flight('Hall stairs', 'stairs', 38, 25, 19),
    flight('Hall escalator up', 'up', 58, 71, 17.5),
    flight('Hall escalator down', 'down', 58, 71, 20.5),
    lift('Hall lift', [38, 32]),
    flight('Platform stairs', 'stairs', 32, 45, 57),
    flight('Platform escalator up', 'up', 64, 51, 55.5),
    flight('Platform escalator down', 'down', 64, 51, 58.5),
    lift('Platform lift', [48, 61]),
  );
}

function addEnds(station: Scenario): void {
  const end = (name: string, type: string, [west, south, east, north]: Extent): Place => {
    const at: Point = [(west + east) / 2, (south + north) / 2];
    return { id: slug(name), name, type, floor: 'ground', at, area: rectangle(west, south, east, north) };
  };
  station.places.push(
    { ...end('Platform 1', 'platform', [-10, 38, 106, 43]), vehicle: PLATFORMS['platform-1']() },
    { ...end('Platform 2', 'platform', [-10, 51, 106, 54.5]), vehicle: PLATFORMS['platform-2']() },
    end('Bus stop', 'street', [-13, -15, -7, -1]),
    end('Town centre', 'street', [40, -15.5, 56, -12]),
    end('Car park', 'street', [103, -15, 109, -1]),
  );
  station.map.counters.push(
    { id: 'main-entrance', name: 'Main entrance counter', ...spanAcross('ground', [48, 0], 'north', 6) },
    { id: 'platform-1', name: 'Platform 1 counter', ...spanAcross('ground', [48, 36], 'north', 9) },
    { id: 'footbridge', name: 'Footbridge counter', ...spanAcross('upper', [48, 46], 'north', 8) },
  );
}

function withGates(station: Scenario, name: string, span: Span, line: Partial<GateLine>): Scenario {
  const { scenario, refs } = addGateLine(station, span, line);
  const gates = scenario.map.doors.slice(station.map.doors.length).map(({ id }) => id);
  const named = setFields(scenario, 'door', gates, ({ id }) => ({ name: `${name} gate ${gates.indexOf(id) + 1}` }));
  return setFields(named, 'wall', [refs[0].id], { name: `${name} gates` });
}

export function drawStation(station: Scenario): Scenario {
  station.map.floors.push(
    { id: 'ground', name: 'Ground floor', elevation: 0 },
    { id: 'upper', name: 'Gallery', elevation: 6 },
  );
  drawGroundFloor(station);
  drawUpperFloor(station);
  drawConnectors(station);
  addEnds(station);
  // Drawn from east to west, so that forward is towards the trains.
  const gated = withGates(
    station,
    'Hall',
    { floor: 'ground', from: [53, 32], to: [43, 32] },
    { forward: 2, backward: 3 },
  );
  return withGates(gated, 'Footbridge', { floor: 'upper', from: [52, 40], to: [44, 40] }, { forward: 2, backward: 4 });
}
