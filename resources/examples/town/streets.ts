import type { Point } from '../../../core/scenario/map.ts';

/** Letters run from west to east, digits from south to north. */
// biome-ignore format: laid out as on the map
export const JUNCTIONS: Record<string, Point> = {
  a6: [52, 392], b6: [150, 428], c6: [255, 446], d6: [365, 448], e6: [470, 430], f6: [566, 392],
  a5: [16, 300], b5: [135, 326], c5: [246, 356], d5: [350, 362], e5: [458, 338], g5: [602, 304],
                                 c4: [238, 288], d4: [336, 296],
  a3: [0, 200],  b3: [116, 214], c3: [232, 240], d3: [328, 248], e3: [440, 228], f3: [532, 214], g3: [616, 204],
  a2: [14, 104], b2: [126, 114], c2: [226, 142], d2: [336, 152], e2: [432, 126], f2: [522, 116], g2: [602, 102],
  a1: [56, 22],  b1: [146, 8],   c1: [238, 26],  d1: [346, 32],  e1: [440, 12],  f1: [536, 18],
  west: [-44, 196], east: [660, 198], north: [370, 490], south: [348, -14],
};

export interface TownStreet {
  name: string;
  width: number;
  junctions: string[];
}

const street = (name: string, width: number, junctions: string): TownStreet => ({
  name,
  width,
  junctions: junctions.split(' '),
});

export const STREETS: TownStreet[] = [
  street('High Street', 14, 'west a3 b3 c3 d3'),
  street('School Street', 14, 'd3 e3 f3 g3 east'),
  street('North Rampart', 10, 'a6 b6 c6 d6 e6 f6'),
  street('Weavers Row', 9, 'a5 b5 c5 d5'),
  street('Orchard Road', 9, 'd5 e5 g5'),
  street('Market Row', 8, 'c4 d4'),
  street('Mill Lane', 9, 'a2 b2 c2 d2'),
  street('Tanners Lane', 9, 'd2 e2 f2 g2'),
  street('River Walk', 10, 'a1 b1 c1 d1 e1 f1'),
  street('Foundry Road', 10, 'a1 a2 a3 a5 a6'),
  street('Exchange Street', 10, 'b1 b2 b3 b5 b6'),
  street('Corn Street', 8, 'c1 c2 c3 c4 c5 c6'),
  street('Bridge Street', 10, 'south d1 d2 d3'),
  street('Castle Street', 10, 'd3 d4 d5 d6 north'),
  street('Church Walk', 7, 'd2 e3'),
  street('Linden Avenue', 10, 'e1 e2 e3 e5 e6'),
  street('Well Lane', 7, 'f1 f2 f3'),
  street('East Rampart', 10, 'f1 g2 g3 g5 f6'),
];

export function streetBetween(from: string, to: string): TownStreet {
  const found = STREETS.find(
    ({ junctions }) =>
      junctions.includes(from) &&
      junctions.includes(to) &&
      Math.abs(junctions.indexOf(from) - junctions.indexOf(to)) === 1,
  );
  if (!found) throw new Error(`No street joins ${from} and ${to}`);
  return found;
}
