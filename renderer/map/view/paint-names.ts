import { centreOf, grown, holds } from '../../../core/common/bounds.ts';
import { cachedBy, remembered } from '../../../core/common/cached.ts';
import {
  type Bounds,
  boundsOf,
  distanceBetween,
  pointBetween,
  ringContains,
  signedArea,
} from '../../../core/common/geometry.ts';
import type { Segment } from '../../../core/scenario/edits/map-geometry.ts';
import { angleOf, distanceTo, plus, polar } from '../../../core/scenario/edits/map-geometry.ts';
import { paintedBoxOf } from '../../../core/scenario/edits/map-shapes.ts';
import type { Point, Ring, Street } from '../../../core/scenario/map.ts';
import type { LabelSpace } from './label-space.ts';
import type { MapFrame } from './scene.ts';
import { thingsWithin } from './spatial-index.ts';
import { FONTS, paintText, shortened, textWidth } from './text.ts';

const STRAY_METRES = 2.5;
/** An area with more is a network of streets, which have names of their own. */
const MOST_HOLES_OF_A_ROOM = 20;
const REPEAT_PIXELS = 420;

/** The stretches that are straight enough to write along, longest first. */
const straightRuns = cachedBy(({ path }: Street): Segment[] => {
  const runs: Segment[] = [];
  let start = 0;
  for (let end = 1; end < path.length; end++) {
    const longer: Segment = [path[start], path[end + 1]];
    if (longer[1] && path.slice(start + 1, end + 1).every((bend) => distanceTo(bend, longer) < STRAY_METRES)) continue;
    runs.push([path[start], path[end]]);
    start = end;
  }
  return runs.sort((a, b) => distanceBetween(...b) - distanceBetween(...a));
});

/** Spots that stay put while the map is panned. */
function spotsAlong(frame: MapFrame, run: Segment): Point[] {
  const count = Math.min(200, Math.ceil((distanceBetween(...run) * frame.pixelsPerMetre) / REPEAT_PIXELS));
  return Array.from({ length: count }, (_, spot) => pointBetween(...run, (spot + 0.5) / count))
    .filter((spot) => holds(frame.box, spot))
    .map(frame.toScreen);
}

function writeAlong(context: CanvasRenderingContext2D, frame: MapFrame, name: string, at: Point, angle: number): void {
  context.save();
  context.translate(...at);
  context.rotate(angle);
  paintText(context, name, [0, 0], { font: FONTS.street, colour: frame.palette.softInk, halo: frame.palette.ground });
  context.restore();
}

export function paintStreetNames(context: CanvasRenderingContext2D, frame: MapFrame, space: LabelSpace): void {
  const written = new Map<string, Point[]>();
  for (const { thing } of thingsWithin(frame.scenario, 'street', frame.floorId, frame.box)) {
    const { name } = thing;
    if (!name) continue;
    const width = textWidth(context, frame, name, FONTS.street);
    const earlier = remembered(written, name, () => []);
    for (const run of straightRuns(thing)) {
      if (distanceBetween(...run) * frame.pixelsPerMetre < width * 0.9) break;
      const [left, right] = run[0][0] <= run[1][0] ? run : [run[1], run[0]];
      const angle = -angleOf(left, right);
      const steps = Math.ceil(width / 10);
      for (const spot of spotsAlong(frame, run)) {
        if (earlier.some((other) => distanceBetween(other, spot) < REPEAT_PIXELS * 0.6)) continue;
        const letters = Array.from({ length: steps + 1 }, (_, step) =>
          grown(boundsOf([plus(spot, polar(angle, (step / steps - 0.5) * width))]), 5),
        );
        if (!space.claim(...letters)) continue;
        earlier.push(spot);
        writeAlong(context, frame, name, spot, angle);
      }
    }
  }
}

/** Not a street or a corridor that winds through its box. */
function isRoomy(outline: Ring, box: Bounds): boolean {
  const share = Math.abs(signedArea(outline)) / ((box.maxX - box.minX) * (box.maxY - box.minY));
  return share > 0.45 && ringContains(outline, centreOf(box));
}

export function paintRoomNames(context: CanvasRenderingContext2D, frame: MapFrame, space: LabelSpace): void {
  for (const item of thingsWithin(frame.scenario, 'area', frame.floorId, frame.box)) {
    const { name, outline, holes = [] } = item.thing;
    if (!name || holes.length > MOST_HOLES_OF_A_ROOM) continue;
    const text = shortened(name).toUpperCase();
    const box = paintedBoxOf(item);
    const half = textWidth(context, frame, text, FONTS.room) / 2 + 4;
    const fits =
      (box.maxX - box.minX) * frame.pixelsPerMetre > 2 * half && (box.maxY - box.minY) * frame.pixelsPerMetre > 18;
    if (!fits || !isRoomy(outline, box) || holes.some((hole) => ringContains(hole, centreOf(box)))) continue;
    const placesIn = thingsWithin(frame.scenario, 'place', frame.floorId, box);
    const [x, y] = frame.toScreen(centreOf(box));
    if (
      placesIn.some(({ thing }) => thing.name === name) ||
      !space.claim({ minX: x - half, minY: y - 7, maxX: x + half, maxY: y + 7 })
    )
      continue;
    const style = { font: FONTS.room, colour: frame.palette.softInk, halo: frame.palette.ground };
    paintText(context, text, [x, y], style);
  }
}
