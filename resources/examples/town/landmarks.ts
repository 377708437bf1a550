/** The blocks that are drawn one by one: the malls, the school, the squares and the park. */
import { distanceBetween } from '../../../core/common/geometry.ts';
import type { Point, Ring } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { beside, inset, oval, ribbon, shapeAlong, slug } from '../drawing.ts';
import { blockOutline, DOOR_STEP_METRES } from './blocks.ts';
import { JUNCTIONS } from './streets.ts';

const named = (name: string, outline: Ring): { id: string; name: string; outline: Ring } => ({
  id: slug(name),
  name,
  outline,
});

/** Fills a block of four sides, with a recessed entrance in the first. */
function drawMall(town: Scenario, id: string, name: string, block: string): void {
  const [from, to, ...back] = blockOutline(block);
  const middle = distanceBetween(from, to) / 2;
  const recess = shapeAlong(from, to, [middle - 18, 0, middle - 11, 12, middle + 11, 12, middle + 18, 0]);
  const porch = [beside(from, to, middle - 18, -1), ...recess, beside(from, to, middle + 18, -1)];
  const outline = [from, ...recess, to, ...back];
  const lightWell = shapeAlong(from, to, [middle - 9, 32, middle + 9, 32, middle + 9, 66, middle - 9, 66]);
  town.map.buildings.push({ ...named(name, outline), holes: [lightWell] });
  town.map.areas.push(named(`${name} entrance`, porch));
  town.places.push({ id, name, type: 'mall', at: beside(from, to, middle, 12 - DOOR_STEP_METRES) });
}

function drawSchool(town: Scenario): void {
  const [from, to] = [JUNCTIONS.e3, JUNCTIONS.f3];
  const shape = (...pairs: number[]): Ring => shapeAlong(from, to, pairs);
  const school = shape(
    14,
    9,
    28,
    9,
    28,
    42,
    104,
    42,
    104,
    12,
    118,
    12,
    118,
    58,
    76,
    58,
    76,
    68,
    56,
    68,
    56,
    58,
    14,
    58,
  );
  town.map.buildings.push(
    named('Linden School', school),
    named('Sports hall', shape(126, 16, 152, 16, 152, 62, 126, 62)),
  );
  town.map.areas.push(named('School forecourt', shape(28, 5, 104, 5, 104, 42, 28, 42)));
  town.map.counters.push({
    id: 'school-street',
    name: 'School Street counter',
    from: beside(from, to, 20, -7),
    to: beside(from, to, 20, 7),
  });
  const area = shape(29, 10, 103, 10, 103, 41, 29, 41);
  town.places.push({ id: 'school', name: 'Linden School', type: 'school', at: beside(from, to, 66, 24), area });
}

/** Paves a block, with a little overlap onto the streets round it. */
function pave(town: Scenario, name: string, block: string): void {
  town.map.areas.push(
    named(
      name,
      inset(blockOutline(block), () => -1),
    ),
  );
}

function drawSquares(town: Scenario): void {
  pave(town, 'Market Square', 'c3 d3 d4 c4');
  const hall = named('Corn Hall', shapeAlong(JUNCTIONS.c3, JUNCTIONS.d3, [16, 16, 42, 16, 42, 36, 16, 36]));
  pave(town, 'Church Square', 'd2 e3 d3');
  const nave = [18, -23, 28, -23, 28, -20, 44, -20, 44, -15, 53, -15, 53, -20, 60, -20, 64, -24, 64, -30, 60, -34];
  const southSide = [53, -34, 53, -39, 44, -39, 44, -34, 28, -34, 28, -31, 18, -31];
  const church = named('St Anne’s Church', shapeAlong(JUNCTIONS.d3, JUNCTIONS.e3, [...nave, ...southSide]));
  town.map.buildings.push(hall, church);
  town.map.obstacles.push({ ...hall }, { ...church }, named('Fountain', oval([304, 270], 4.5)));
}

function drawPark(town: Scenario): void {
  const { c1, c2, d1, d2 } = JUNCTIONS;
  const centre: Point = [287, 88];
  const paths: [string, Point[]][] = [
    ['Long Walk', [c1, [252, 52], [268, 72], centre, [306, 106], [322, 126], d2]],
    ['Lime Walk', [c2, [248, 116], [266, 100], centre, [310, 74], [330, 55], d1]],
  ];
  town.map.areas.push(...paths.map(([name, path]) => named(name, ribbon(path, 4))));
  town.map.areas.push(named('Mill Park', oval(centre, 24, 20, 20)));
  town.map.obstacles.push(named('Pond', oval(centre, 16, 12, 16)));
  town.map.buildings.push(named('Bandstand', oval([288, 52], 6, 6, 8)));
}

export function drawLandmarks(town: Scenario): void {
  drawMall(town, 'mall-1', 'Exchange Arcade', 'c3 b3 b2 c2');
  drawMall(town, 'mall-2', 'Linden Centre', 'f3 e3 e2 f2');
  drawSchool(town);
  drawSquares(town);
  drawPark(town);
}
