import { distanceBetween } from '../../../core/common/geometry.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { emptyScenario, type Place, type Scenario } from '../../../core/scenario/scenario.ts';
import { beside, irregularNumbers, ribbon, slug } from '../drawing.ts';
import { frontage, type Lot, OFFICES, perimeterBlock, TERRACES, VILLAS } from './blocks.ts';
import { drawLandmarks } from './landmarks.ts';
import { townPeople } from './people.ts';
import { JUNCTIONS, STREETS, streetBetween } from './streets.ts';

const OFFICE_BLOCKS = ['a2 b2 b3 a3', 'a3 b3 b5 a5'];
// biome-ignore format: a row of blocks a line, from north to south
const TERRACED_BLOCKS = [
  'a5 b5 b6 a6', 'b5 c5 c6 b6', 'c5 d5 d6 c6', 'd5 e5 e6 d6', 'e5 g5 f6 e6',
  'b3 c3 c4 c5 b5', 'c4 d4 d5 c5', 'd3 e3 e5 d5 d4',
  'd2 e2 e3', 'f2 g2 g3 f3',
  'a1 b1 b2 a2', 'b1 c1 c2 b2', 'd1 e1 e2 d2', 'e1 f1 f2 e2', 'c2 d2 d3 c3',
];
const VILLA_FRONTAGES = ['a5 a6 b6 c6 d6 e6 f6 g5 g3 g2 f1 e1 d1 c1 b1 a1 a2', 'g5 e5', 'g2 f2'];

/** Each takes the building whose door is nearest to its point. */
const PREMISES: [id: string, name: string, near: Point][] = [
  ['bank-1', 'Market Bank', [300, 238]],
  ['bank-2', 'Weavers Savings Bank', [150, 336]],
  ['bakery-1', 'Market Bakery', [290, 297]],
  ['bakery-2', 'Orchard Bakery', [450, 300]],
  ['bakery-3', 'Mill Bakery', [180, 122]],
  ['butcher-1', 'School Street Butcher', [395, 244]],
  ['butcher-2', 'Tanners Butcher', [385, 132]],
  ['workplace-1', 'Foundry Works', [2, 150]],
  ['workplace-2', 'Exchange House', [122, 270]],
  ['workplace-3', 'County Offices', [60, 215]],
  ['workplace-4', 'Print Works', [70, 114]],
  ['workplace-5', 'Westgate Chambers', [14, 250]],
  ['workplace-6', 'Weavers Studios', [80, 310]],
  ['workplace-7', 'Telephone House', [116, 165]],
  ['workplace-8', 'Town Hall', [300, 354]],
];
const BUILDINGS_PER_HOUSE = 3;

function drawStreets(town: Scenario): void {
  for (const { name, width, junctions } of STREETS) {
    const path = junctions.map((junction): Point => [...JUNCTIONS[junction]]);
    const last = path.length - 1;
    // Running on past the end junctions closes the corners where two streets end together.
    const [start, end] = [beside(path[0], path[1], -2, 0), beside(path[last], path[last - 1], -2, 0)];
    town.map.areas.push({ id: slug(name), name, outline: ribbon([start, ...path.slice(1, last), end], width) });
    town.map.streets.push({ id: slug(name), name, path });
  }
  for (const [west, east] of [
    ['c3', 'b3'],
    ['d2', 'c2'],
  ]) {
    const { name, width } = streetBetween(west, east);
    const [from, to] = [1, -1].map((side) => beside(JUNCTIONS[west], JUNCTIONS[east], 20, (side * width) / 2));
    town.map.counters.push({ id: slug(name), name: `${name} counter`, from, to });
  }
}

function drawLots(): Lot[] {
  const vary = irregularNumbers();
  return [
    ...OFFICE_BLOCKS.flatMap((block) => perimeterBlock(block, OFFICES, vary)),
    ...frontage('a2 a3 a5', OFFICES, vary),
    ...TERRACED_BLOCKS.flatMap((block) => perimeterBlock(block, TERRACES, vary)),
    ...VILLA_FRONTAGES.flatMap((junctions) => frontage(junctions, VILLAS, vary)),
  ];
}

function premisesIn(lots: Lot[]): Map<Lot, Place> {
  return new Map(
    PREMISES.map(([id, name, near]) => {
      const lot = lots.reduce((best, next) =>
        distanceBetween(next.door, near) < distanceBetween(best.door, near) ? next : best,
      );
      return [lot, { id, name, type: id.split('-')[0], at: lot.door }];
    }),
  );
}

function housesIn(lots: Lot[]): Place[] {
  const lastNumber = new Map<string, number>();
  return lots
    .filter((lot, index) => lot.use === 'home' && index % BUILDINGS_PER_HOUSE === 0)
    .map((lot, index) => {
      const number = (lastNumber.get(lot.street) ?? -2) + BUILDINGS_PER_HOUSE;
      lastNumber.set(lot.street, number);
      return { id: `house-${index + 1}`, name: `${number} ${lot.street}`, type: 'house', at: lot.door };
    });
}

/** The offices are in the west and the school in the east, with a mall beside each and a bank on the way between. */
export function buildTown(): Scenario {
  const town: Scenario = { ...emptyScenario(), ...townPeople() };
  town.day = { date: '2026-03-10', start: '16:00', end: '17:30' };
  drawStreets(town);
  drawLandmarks(town);
  const lots = drawLots();
  const premises = premisesIn(lots);
  town.places.push(...premises.values(), ...housesIn(lots.filter((lot) => !premises.has(lot))));
  town.map.buildings.push(...lots.map(({ outline }, index) => ({ id: `building-${index + 1}`, outline })));
  return town;
}
