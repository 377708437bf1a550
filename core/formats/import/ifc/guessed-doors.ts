/** A model of spaces alone says nothing of doors. Each room gets one, to its best connected neighbour. */
import { intersect, offset, polygonsOf, type Region, stroke, subtract } from '../../../ground/region.ts';
import { indexOfBoxes } from '../box-index.ts';
import { type Box, boxAround, hullOf } from '../hull.ts';
import { closed } from '../mesh/faces.ts';
import type { Doorway } from './doorways.ts';
import type { Surface } from './levels.ts';
import { filled, regionOfAll } from './storey-plan.ts';

const REACH_METRES = 0.25;
const DOOR_METRES = { inner: 0.9, outer: 1.8, jambs: 0.8, depth: 0.4 };

/** The longest straight strip of wall in a region. */
function stripIn(region: Region): Box | undefined {
  return polygonsOf(region)
    .map(({ outline }) => boxAround(hullOf(outline)))
    .filter((box) => box.lengthMetres >= DOOR_METRES.inner + DOOR_METRES.jambs && box.widthMetres < 1)
    .sort((a, b) => b.lengthMetres - a.lengthMetres)[0];
}

const doorIn = (strip: Box, metres: number): Doorway => ({
  ...strip,
  lengthMetres: Math.min(metres, strip.lengthMetres - DOOR_METRES.jambs),
  widthMetres: DOOR_METRES.depth,
});

/** In the first of the rooms that has a long enough outer wall. */
function frontDoorOf(rooms: Surface[], blocked: Region): Doorway[] {
  const inside = offset(filled(closed(regionOfAll(rooms), REACH_METRES)), 0.05);
  for (const { element } of rooms) {
    for (const [index, from] of element.hull.entries()) {
      const side = [from, element.hull[(index + 1) % element.hull.length]];
      const strip = stripIn(subtract(stroke([side], 2 * REACH_METRES), [...inside, ...blocked]));
      if (strip) return [doorIn(strip, DOOR_METRES.outer)];
    }
  }
  return [];
}

export function guessedDoorways(rooms: Surface[], stairs: Region, isAtStreet: boolean): Doorway[] {
  const blocked = offset(stairs, DOOR_METRES.jambs);
  const near = indexOfBoxes(rooms.map(({ element }) => element.hull));
  const grown = rooms.map(({ region }) => offset(region, REACH_METRES));
  const walls = rooms.map(({ element }, room) =>
    near(element.hull, 2 * REACH_METRES).flatMap((other) => {
      const strip = other === room ? undefined : stripIn(subtract(intersect(grown[room], grown[other]), blocked));
      return strip ? [{ other, strip }] : [];
    }),
  );
  const hubsFirst = (a: number, b: number): number => walls[b].length - walls[a].length;
  const order = [...rooms.keys()].sort(hubsFirst);
  const [reached, doorways] = [
    new Set<number>(),
    isAtStreet
      ? frontDoorOf(
          order.map((room) => rooms[room]),
          blocked,
        )
      : [],
  ];
  for (const first of order) {
    const open = reached.has(first) ? [] : [first];
    reached.add(first);
    for (let room = open.shift(); room !== undefined; room = open.sort(hubsFirst).shift()) {
      for (const { other, strip } of walls[room].filter((wall) => !reached.has(wall.other))) {
        reached.add(other);
        open.push(other);
        doorways.push(doorIn(strip, DOOR_METRES.inner));
      }
    }
  }
  return doorways;
}
