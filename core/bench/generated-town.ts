/** A seeded town of any size, as OpenStreetMap XML: crooked blocks, yards, passages, squares, bridges and tunnels. */
import { uniformOf } from '../agents/random.ts';
import { distanceBetween, pointBetween } from '../common/geometry.ts';
import type { Point } from '../scenario/map.ts';
import { OsmWriter, type TagList } from './osm-writer.ts';

/** So many blocks each way give about the buildings, places and corners of the centre of Aachen. */
export const AACHEN_BLOCKS = 15;

const BLOCK_METRES = 92;
const HOUSES_A_SIDE = 4;
/** Shares of the way from a street's line to the middle of its block. */
const DEPTH = { front: 0.1, back: 0.38, yard: 0.75 };
const ALONG = { first: 0.13, last: 0.87 };

/** One house in so many holds each. The first of each comes early, so that a small town has them all. */
const SHOPS: [every: number, name: string, tags: TagList][] = [
  [150, 'School', { amenity: 'school' }],
  [130, 'Supermarket', { shop: 'supermarket', opening_hours: 'Mo-Sa 08:00-21:00; PH off' }],
  [110, 'Bakery', { shop: 'bakery', opening_hours: 'Mo-Fr 06:30-18:30; Sa 07:00-14:00' }],
  [500, 'Butcher', { shop: 'butcher', opening_hours: 'Mo-Fr 08:00-13:00,15:00-18:30' }],
  [180, 'Bank', { amenity: 'bank', opening_hours: 'Mo-Fr 09:00-18:00' }],
  [100, 'Cash machine', { amenity: 'atm' }],
  [60, 'Café', { amenity: 'cafe', opening_hours: '09:00-18:00' }],
  [19, 'Office', { office: 'company' }],
  [17, 'Restaurant', { amenity: 'restaurant', opening_hours: 'Tu-Su 11:30-14:30,17:30-23:00' }],
  [6, 'Shop', { shop: 'clothes' }],
];

class TownBuilder {
  readonly osm = new OsmWriter();
  private readonly blocks: number;
  private readonly seed: number;
  private draws = 0;
  private houses = 0;
  private readonly shopsBuilt = SHOPS.map(() => 0);
  private readonly corners: Point[][];

  constructor(blocks: number, seed: number) {
    this.blocks = blocks;
    this.seed = seed;
    const line = Array.from({ length: blocks + 1 }, (_, at) => (at - blocks / 2) * BLOCK_METRES);
    this.corners = line.map((x) => line.map((y) => this.near([x, y], 13)));
  }

  build(): void {
    const { blocks, corners } = this;
    for (let across = 0; across <= blocks; across++) {
      for (let along = 0; along < blocks; along++) {
        this.street(corners[across][along], corners[across][along + 1], `Avenue ${across + 1}`, across);
        this.street(corners[along][across], corners[along + 1][across], `Street ${across + 1}`, across);
        if (across < blocks) this.block(across, along);
      }
    }
  }

  private random(): number {
    return uniformOf(this.seed, this.draws++);
  }

  private near([x, y]: Point, metres: number): Point {
    return [x + (2 * this.random() - 1) * metres, y + (2 * this.random() - 1) * metres];
  }

  private street(from: Point, to: Point, name: string, number: number): void {
    const highway = ['residential', 'pedestrian', 'residential', 'service', 'secondary'][number % 5];
    const bend = (share: number): Point => this.near(pointBetween(from, to, share), 1.2);
    this.osm.way([from, bend(0.25), pointBetween(from, to), bend(0.75), to], { highway, name });
  }

  private block(column: number, row: number): void {
    const [west, east] = [this.corners[column], this.corners[column + 1]];
    const ring = [west[row], east[row], east[row + 1], west[row + 1]];
    const middle = pointBetween(pointBetween(ring[0], ring[2]), pointBetween(ring[1], ring[3]));
    if (column % 5 === 1 && row % 5 === 1) {
      this.square(ring, middle, `Square ${column}-${row}`);
      return;
    }
    for (const [side, from] of ring.entries()) this.terrace(from, ring[(side + 1) % 4], middle);
    if (column % 4 === 0 && row % 4 === 0 && column + 2 <= this.blocks)
      this.crossing(pointBetween(ring[0], ring[3]), column, row);
  }

  private square(ring: Point[], middle: Point, name: string): void {
    const garden = this.osm.ring(ring.map((corner) => pointBetween(corner, middle, 0.7)));
    const halves = [this.osm.way(ring.slice(0, 3)), this.osm.way([ring[0], ring[3], ring[2]])];
    this.osm.multipolygon([...halves, garden], { highway: 'pedestrian', name });
  }

  /** Runs from one avenue to the next but one, over or under the avenue between. */
  private crossing(from: Point, column: number, row: number): void {
    const to = pointBetween(this.corners[column + 2][row], this.corners[column + 2][row + 1]);
    const [top, end] = [pointBetween(from, to, 8 / distanceBetween(from, to)), pointBetween(from, to, 0.9)];
    const level = (column + row) % 8 === 0 ? { bridge: 'yes', layer: '1' } : { tunnel: 'yes', layer: '-1' };
    this.osm.way([from, top], { highway: 'steps' });
    this.osm.way([top, end], { highway: 'footway', ...level });
    this.osm.way([end, to], { highway: 'footway' });
  }

  private terrace(from: Point, to: Point, middle: Point): void {
    const at = (along: number, depth: number): Point => pointBetween(pointBetween(from, to, along), middle, depth);
    const width = (ALONG.last - ALONG.first) / HOUSES_A_SIDE;
    for (let house = 0; house < HOUSES_A_SIDE; house++) {
      const [left, right] = [ALONG.first + house * width, ALONG.first + (house + 1) * width];
      const [front, back] = [DEPTH.front + 0.03 * this.random(), DEPTH.back - 0.1 * this.random()];
      const door = at((left + right) / 2, front);
      const outline = [at(left, front), door, at(right, front), at(right, back), at(left, back)];
      this.house(outline, door, at((left + right) / 2, front + 0.06));
    }
    if (this.random() > 0.55) return;
    const [gate, turn] = [at(0.5, DEPTH.back), this.near(at(0.5, DEPTH.yard), 9)];
    this.osm.way([at(0.5, 0), gate], { highway: 'footway', tunnel: 'building_passage' });
    this.osm.way([gate, turn, this.random() < 0.5 ? middle : this.near(turn, 8)], { highway: 'footway' });
  }

  private house(outline: Point[], door: Point, inside: Point): void {
    const storeys = String(1 + Math.floor(5 * this.random()));
    this.osm.node(door, { entrance: 'main' });
    this.osm.ring(outline, { building: 'yes', 'building:levels': storeys, 'addr:country': 'DE' });
    this.houses++;
    const kind = SHOPS.findIndex(([every], index) => this.shopsBuilt[index] * every < this.houses);
    if (kind < 0 || this.random() < 0.3) return;
    const [, name, tags] = SHOPS[kind];
    this.osm.node(inside, { name: `${name} ${++this.shopsBuilt[kind]}`, ...tags });
  }
}

/** `blocks` is the number each way, 2 or more. */
export function generatedTownXml(blocks: number, seed = 1): string {
  const builder = new TownBuilder(blocks, seed);
  builder.build();
  return builder.osm.xml();
}
