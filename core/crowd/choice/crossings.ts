import { distanceBetween, nearestOnSegment, type Point } from '../../common/geometry.ts';
import { isLeftOf, type Passage, type PassageCrossing, type Passages } from '../../ground/passages/passages.ts';
import type { Way } from '../way/way.ts';

/** People turn to the next point of their route before they are through a door. */
const JUST_BEHIND_METRES = 2;
/** A walk this little longer than the straight line goes straight there. */
const DIRECT_SLACK_METRES = 1.5;

/** In a crowd the turns go by the distance from the opening, whatever corner of it a route makes for. */
export function metresToPassage(passage: Passage, here: Point, floor: number, routeMetres: number): number {
  if (passage.floor !== floor) return routeMetres;
  const straight = distanceBetween(here, nearestOnSegment(here, passage.from, passage.to));
  return routeMetres - straight < DIRECT_SLACK_METRES ? straight : routeMetres;
}

/** The passages that someone has yet to go through. */
export class Crossings {
  readonly list: readonly PassageCrossing[];
  /** The first that is not behind them. */
  next = 0;
  private readonly passages: Passages;
  private readonly way: Way;

  constructor(passages: Passages, way: Way) {
    this.passages = passages;
    this.way = way;
    this.list = passages.along(way.route);
  }

  /** Moves `next` on for someone who is now at `here`. */
  update(here: Point, floor: number): void {
    const { list, way } = this;
    for (; this.next < list.length; this.next++) {
      const { segment, isForward, passage: index } = list[this.next];
      if (segment >= way.next) return;
      const passage = this.passages.list[index];
      if (passage.ride || passage.floor !== floor || isLeftOf(passage, here[0], here[1]) !== isForward) continue;
      if (segment === way.next - 1 || metresToPassage(passage, here, floor, 0) < JUST_BEHIND_METRES) return;
    }
  }
}
