import type { Navigation } from '../navigation.ts';
import { freeSpaceOf } from '../routing/free-space.ts';
import { FURTHEST_STEP_METRES } from '../routing/open-surface.ts';

const MOST_GROUPS = 20;

/** A place on "the street": of the groups of places that all reach each other, the one with most places and ground. */
export function streetPlace(navigation: Navigation): number | undefined {
  const { ground, positions } = navigation;
  const router = navigation.router();
  const groundAt = (place: number): number => {
    if (ground.roadmap) return 1;
    const { x, y, floor } = positions[place];
    const space = freeSpaceOf(ground.floors[floor]);
    return space.pieces.squareMetres[space.pieceAt(x, y, FURTHEST_STEP_METRES) ?? 0];
  };
  let left = [...positions.keys()].filter((place) => router.anchorOf(place));
  let best: { place: number; score: number } | undefined;
  for (let group = 0; group < MOST_GROUPS && left.length > 0; group++) {
    const [place] = left;
    const others = left.filter((other) => router.distance(place, other) + router.distance(other, place) === Infinity);
    const score = (left.length - others.length) * groundAt(place);
    if (!best || score > best.score) best = { place, score };
    left = others;
  }
  return best?.place;
}
