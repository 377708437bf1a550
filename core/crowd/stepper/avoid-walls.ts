import { lengthOf } from '../../ground/mesh/plane.ts';
import { CROWD_PARAMETERS, TICK_SECONDS } from '../parameters.ts';
import { decay } from './arithmetic.ts';
import type { Bodies } from './bodies.ts';
import { cellTagAt } from './segment-grid.ts';
import { shareAlong } from './segments.ts';
import type { Tick } from './tick.ts';
import { WALL_REACH_METRES, type Walls } from './walls.ts';

const { shoveMetresPerSecond } = CROWD_PARAMETERS.body;
const { wallPush, wallDecayMetres, wallFeltMetres, sameWallAlignment } = CROWD_PARAMETERS.repulsion;
const { widestFileMetres, fileMetres, fileAfterSeconds, fileSettlingSeconds } = CROWD_PARAMETERS.following;
const { easingMetres } = CROWD_PARAMETERS.contacts;
const { facingWallsAlignment, passingMarginMetres } = CROWD_PARAMETERS.givingWay;

/** Walls push bodies away, and limit this tick's move. A body in the open is skipped until it can have neared a wall. */
export function avoidWalls(bodies: Bodies, tick: Tick, walls: Walls): void {
  const { agent, fileSeconds, wallLeeway, speed, count } = bodies;
  tick.fencesLength = 0;
  for (let slot = 0; slot < count; slot++) {
    if (fileSeconds[slot] > 0) fileSeconds[slot] -= TICK_SECONDS;
    wallLeeway[slot] -= speed[slot] * TICK_SECONDS;
    if (wallLeeway[slot] <= 0 && agent[slot] >= 0) feelWalls(bodies, tick, walls, slot);
  }
}

function feelWalls(bodies: Bodies, tick: Tick, walls: Walls, slot: number): void {
  const x = bodies.x[slot];
  const y = bodies.y[slot];
  const radius = bodies.radius[slot];
  const stride = (bodies.pace[slot] + shoveMetresPerSecond) * TICK_SECONDS;
  const felt = radius + Math.max(wallFeltMetres, stride);
  const cell = cellTagAt(x, y);
  if (cell !== bodies.wallCell[slot] || bodies.wallList[slot] === 0) {
    bodies.wallList[slot] = walls.grid.listAt(bodies.layer[slot], x, y);
  }
  bodies.wallCell[slot] = cell;
  const list = bodies.wallList[slot];
  if (list === 0) {
    bodies.wallLeeway[slot] = Math.max(WALL_REACH_METRES, walls.grid.openMetres) - felt;
    return;
  }
  const { lists, ends } = walls.grid;
  const firstFence = tick.fencesLength;
  let nearest = WALL_REACH_METRES;
  for (let entry = list + lists[list]; entry > list; entry--) {
    const at = 4 * lists[entry];
    const share = shareAlong(ends, at, x, y);
    const awayX = x - ends[at] - share * (ends[at + 2] - ends[at]);
    const awayY = y - ends[at + 1] - share * (ends[at + 3] - ends[at + 1]);
    const distance = lengthOf(awayX, awayY);
    // An open gate counts here, as it may close.
    nearest = Math.min(nearest, distance);
    if (distance > felt || distance === 0 || walls.isOpen[lists[entry]]) continue;
    const fence = tick.addFence(slot);
    tick.fences[fence + 1] = awayX / distance;
    tick.fences[fence + 2] = awayY / distance;
    tick.fences[fence + 3] = Math.min(radius - distance, easingMetres);
  }
  bodies.wallLeeway[slot] = nearest - felt;
  if (tick.fencesLength > firstFence) leanAway(bodies, tick, slot, firstFence);
}

/** The nearest wall pushes, and so does the nearest that faces another way: a wall drawn in pieces pushes once. */
function leanAway(bodies: Bodies, tick: Tick, slot: number, firstFence: number): void {
  const { fences, fencesLength } = tick;
  let first = firstFence;
  for (let at = firstFence + 4; at < fencesLength; at += 4) if (fences[at + 3] > fences[first + 3]) first = at;
  let second = -1;
  let facing = 1;
  for (let at = firstFence; at < fencesLength; at += 4) {
    const alike = fences[at + 1] * fences[first + 1] + fences[at + 2] * fences[first + 2];
    if (alike > sameWallAlignment || (second >= 0 && fences[at + 3] <= fences[second + 3])) continue;
    second = at;
    facing = alike;
  }
  pushFrom(tick, slot, first);
  if (second < 0) return;
  pushFrom(tick, slot, second);
  if (facing >= facingWallsAlignment) return;
  const widthMetres = 2 * bodies.radius[slot] - fences[first + 3] - fences[second + 3];
  if (widthMetres < 4 * bodies.radius[slot] + passingMarginMetres) tick.isSingleFile[slot] = 1;
  const narrowness = Math.min(1, (widestFileMetres - widthMetres) / (widestFileMetres - fileMetres));
  const mostSeconds = fileAfterSeconds + narrowness * fileSettlingSeconds;
  // One tick's worth makes up for what has run down.
  if (narrowness > 0) bodies.fileSeconds[slot] = Math.min(mostSeconds, bodies.fileSeconds[slot] + 2 * TICK_SECONDS);
}

function pushFrom({ fences, pushX, pushY }: Tick, slot: number, fence: number): void {
  const push = wallPush * decay(Math.max(0, -fences[fence + 3]) / wallDecayMetres);
  pushX[slot] += push * fences[fence + 1];
  pushY[slot] += push * fences[fence + 2];
}
