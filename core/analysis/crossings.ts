/** People who cross lines, both ways, by the hour in which they do. */

import Flatbush from 'flatbush';
import { boundsOf } from '../common/geometry.ts';
import { type DayHours, hourAt, noCounts } from './by-hour.ts';
import { crosses, shareAtLine } from './maps/cell-walls.ts';
import { eachStretch, stretchCache } from './maps/footfall-map.ts';
import type { Line } from './street-section.ts';
import type { TimedLeg, Walk } from './timed-legs.ts';

/** A leg counts once on a tally, however many of its lines it crosses and however somebody is jostled to and fro. */
export interface Tally {
  floor: number;
  lines: Line[];
  /** The id of a place, whose own visitors are not counted. */
  except?: string;
}

/** Most walks begin and end in one hour, and can be counted together. */
function sortedByHour(walks: readonly Walk[], day: DayHours): { within: [number, number][]; across: Walk[] } {
  const [within, across] = [new Map<number, number>(), [] as Walk[]];
  for (const walk of walks) {
    const hour = hourAt(day, walk.setOut);
    if (hour === hourAt(day, walk.arrive)) within.set(hour, (within.get(hour) ?? 0) + walk.people);
    else across.push(walk);
  }
  return { within: [...within], across };
}

/** For each tally, its people by the hour. */
export function countCrossings(tallies: readonly Tally[], legs: readonly TimedLeg[], day: DayHours): number[][] {
  const counts = tallies.map(() => noCounts(day));
  const lines = tallies.flatMap(({ floor, lines, except }, tally) =>
    lines.map((line) => ({ tally, floor, except, ends: line.flat(), box: boundsOf(line) })),
  );
  if (lines.length === 0) return counts;
  const index = new Flatbush(lines.length);
  for (const { box } of lines) index.add(box.minX, box.minY, box.maxX, box.maxY);
  index.finish();
  const crossedBy = stretchCache((ax, ay, bx, by) =>
    index.search(Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by), (near) =>
      crosses(lines[near].ends, ax, ay, bx, by),
    ),
  );
  const lastLeg = new Int32Array(tallies.length).fill(-1);
  for (const [order, leg] of legs.entries()) {
    const { within, across } = sortedByHour(leg.walks, day);
    eachStretch(leg.route, (stretchFloor, ax, ay, bx, by, segment) => {
      for (const near of crossedBy(ax, ay, bx, by)) {
        const { tally, floor, except, ends } = lines[near];
        if (lastLeg[tally] === order || floor !== stretchFloor || (except && leg.ends.includes(except))) continue;
        lastLeg[tally] = order;
        for (const [hour, people] of within) counts[tally][hour] += people;
        for (const { people, secondsAt } of across)
          counts[tally][hourAt(day, secondsAt(segment, shareAtLine(ends, ax, ay, bx, by)))] += people;
      }
    });
  }
  return counts;
}
