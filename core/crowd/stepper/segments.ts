/** Geometry on segments that lie in flat arrays as x1, y1, x2, y2 from index `at`. Nothing here allocates. */

/** How far along the segment, from 0 to 1, its nearest point to (x, y) lies. */
export function shareAlong(ends: Float64Array, at: number, x: number, y: number): number {
  const dx = ends[at + 2] - ends[at];
  const dy = ends[at + 3] - ends[at + 1];
  const share = ((x - ends[at]) * dx + (y - ends[at + 1]) * dy) / (dx * dx + dy * dy + 1e-18);
  return Math.max(0, Math.min(share, 1));
}

export function squaredDistanceToSegment(ends: Float64Array, at: number, x: number, y: number): number {
  const share = shareAlong(ends, at, x, y);
  const dx = ends[at] + share * (ends[at + 2] - ends[at]) - x;
  const dy = ends[at + 1] + share * (ends[at + 3] - ends[at + 1]) - y;
  return dx * dx + dy * dy;
}

/** Positive on the left of the segment's line. */
function sideOf(ends: Float64Array, at: number, x: number, y: number): number {
  return (ends[at + 2] - ends[at]) * (y - ends[at + 1]) - (ends[at + 3] - ends[at + 1]) * (x - ends[at]);
}

/** 1 if the segment `move` crosses this one from its left to its right, -1 the other way, else 0. */
export function crossingOf(ends: Float64Array, at: number, move: Float64Array): number {
  const startsLeft = sideOf(ends, at, move[0], move[1]) > 0;
  if (startsLeft === sideOf(ends, at, move[2], move[3]) > 0) return 0;
  if (sideOf(move, 0, ends[at], ends[at + 1]) * sideOf(move, 0, ends[at + 2], ends[at + 3]) > 0) return 0;
  return startsLeft ? 1 : -1;
}
