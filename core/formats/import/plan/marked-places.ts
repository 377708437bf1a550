/** Exits, start areas and other places that a drawing marks with an outline or a point. */

import { pathLength } from '../../../common/geometry.ts';
import { intersect, polygonsOf, regionOf } from '../../../ground/region.ts';
import { checkedHours } from '../checked-hours.ts';
import { Doorsteps } from '../doorsteps.ts';
import { holds, innerPointOf, largestOf, middleOf } from '../inner-point.ts';
import { slugOf, typeNamed } from '../place-types.ts';
import type { Notes } from '../report.ts';
import type { SiteBuilder } from '../site-builder.ts';
import type { Figure, Label } from './drawing.ts';
import { type Outline, outlinesOf, positionInWords } from './outlines.ts';

const FARTHEST_METRES = 25;
const SHORTEST_LINE_METRES = 0.3;

export type Marks = Record<'exit' | 'start' | 'place', Figure[]>;

/** JuPedSim writes `number=20` in a start area. */
function peopleIn(outline: Outline, labels: Label[]): number | undefined {
  const counts = labels.flatMap(({ text, at }) => {
    const stated = /\bnumber\s*=\s*(\d{1,6})\b/i.exec(text);
    return stated && holds(outline, at) ? [Number(stated[1])] : [];
  });
  return counts[0];
}

function typeOf(role: keyof Marks, figure?: Figure): string {
  if (role !== 'place') return role;
  const stated = figure?.type ? (typeNamed(figure.type) ?? slugOf(figure.type)) : typeNamed(figure?.layer ?? '');
  return stated || 'waypoint';
}

export function addMarkedPlaces(site: SiteBuilder, floor: string, marks: Marks, labels: Label[], notes: Notes): void {
  if (Object.values(marks).flat().length === 0) return;
  const pieces = site.pieces(floor);
  const [ground, doorsteps] = [pieces.flatMap(regionOf), new Doorsteps(pieces)];
  const add = (role: keyof Marks, mark: Outline): void => {
    const { figure } = mark;
    const walkable = largestOf(polygonsOf(intersect(regionOf(mark), ground)));
    const at = walkable ? innerPointOf(walkable) : doorsteps.nearest(middleOf(mark.outline), FARTHEST_METRES)?.at;
    if (!at) {
      notes.leftOut.addOne('places far from the ground', figure?.name ?? positionInWords(mark.outline[0]));
      return;
    }
    const weight = role === 'start' ? peopleIn(mark, labels) : undefined;
    if (weight) site.statedPeople = (site.statedPeople ?? 0) + weight;
    site.addNumberedPlace({
      ...(figure?.name && { name: figure.name }),
      type: typeOf(role, figure),
      floor,
      at,
      ...(walkable && { area: walkable.outline }),
      ...(weight && { weight }),
      ...checkedHours(figure?.hours, figure?.name ?? positionInWords(at), notes),
    });
  };
  for (const [role, figures] of Object.entries(marks) as [keyof Marks, Figure[]][]) {
    const { outlines, lines } = outlinesOf(figures, notes);
    const doorways = role === 'exit' ? lines.filter((line) => pathLength(line) >= SHORTEST_LINE_METRES) : [];
    for (const outline of outlines) add(role, outline);
    for (const line of doorways) add(role, { outline: [middleOf(line)], holes: [] });
    for (const figure of figures)
      if (figure.points.length === 1) add(role, { outline: figure.points, holes: [], figure });
    notes.leftOut.add('stray lines', lines.length - doorways.length);
  }
}
