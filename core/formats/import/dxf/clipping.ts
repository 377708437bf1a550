/** A block may be clipped to a boundary, as by XCLIP. Only what lies inside is shown. */
import { boundsOf, rectangle } from '../../../common/geometry.ts';
import type { Point, Ring } from '../../../scenario/map.ts';
import type { DxfRecord } from './records.ts';

/** From an insertion, by way of its extension dictionary and that one's dictionary of filters. */
const LINKS_TO_FILTER = 3;

/** In the block's coordinates. An inverted clip is stored as a boundary that runs round the hole. */
function boundaryOf(filter: DxfRecord): Ring | undefined {
  // The distances of the front and back planes may come first, under the same code as the two matrices.
  const matrix = filter.numbers(40).slice(-24, -12);
  const [xx, xy, , x0, yx, yy, , y0] = matrix.length === 12 ? matrix : [1, 0, 0, 0, 0, 1, 0, 0];
  const drawn = filter.points(10);
  const { minX, minY, maxX, maxY } = boundsOf(drawn);
  const corners = drawn.length === 2 ? rectangle(minX, minY, maxX, maxY) : drawn;
  const isOn = filter.number(71, 1) !== 0 && corners.length > 2;
  return isOn ? corners.map(([x, y]): Point => [xx * x + xy * y + x0, yx * x + yy * y + y0]) : undefined;
}

export function clipBoundaries(records: DxfRecord[]): Map<DxfRecord, Ring> {
  const objects = new Map(records.filter(({ section }) => section === 'OBJECTS').map((each) => [each.handle, each]));
  const reached = new Map<DxfRecord, Ring | undefined>();
  const boundaryBelow = (record: DxfRecord | undefined, steps: number): Ring | undefined => {
    if (!record || reached.has(record)) return record && reached.get(record);
    let boundary = record.type === 'SPATIAL_FILTER' ? boundaryOf(record) : undefined;
    for (const link of steps > 0 ? record.links : []) boundary ??= boundaryBelow(objects.get(link), steps - 1);
    reached.set(record, boundary);
    return boundary;
  };
  const boundaries = new Map<DxfRecord, Ring>();
  for (const record of records) {
    const boundary = record.type === 'INSERT' ? boundaryBelow(record, LINKS_TO_FILTER) : undefined;
    if (boundary) boundaries.set(record, boundary);
  }
  return boundaries;
}
