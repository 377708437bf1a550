/** Decides, from what lies on either side of each opening, whether it is a door or a window, and whether it leads out. */
import { areaOf } from '../../../common/geometry.ts';
import { groupedBy } from '../../../common/grouping.ts';
import { polygonsOf, type Region, regionOf, stroke, subtract, unite } from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import { groupsOf } from '../groups.ts';
import type { Notes } from '../report.ts';
import { Cells, shutWith } from './cells.ts';
import type { Part } from './drawing.ts';
import { Walls } from './gaps.ts';
import { mouthsIn } from './mouths.ts';
import { hasSymbol, type Opening, OpeningFinder } from './openings.ts';
import { positionInWords } from './outlines.ts';
import { shaftsAmong } from './shafts.ts';
import { lengthOf, midpointOf, type Span } from './span.ts';

export interface Shell {
  /** Less what doors cut out of them. */
  walls: Polygon[];
  columns: Region;
  doors: Opening[];
  windows: Span[];
}

interface Sided extends Opening {
  sides: (Polygon | undefined)[];
  isOuter: boolean;
  /** Between two spaces in which somebody could stand. */
  divides: boolean;
}

const SMALLEST_SPACE_SQUARE_METRES = 0.3;
/** An inner gap that is wider than this joins two parts of one room. */
const WIDEST_DOORWAY_METRES = 2.6;
const NARROWEST_DOORWAY_METRES = 0.6;
const FEWEST_SWINGS = 8;
const MOUTH_BAND_METRES = 0.35;
const CUT_MARGIN_METRES = 0.03;
/** So many gaps of one width in outer walls, with nothing in them or a line, are windows. */
const ROW_OF_WINDOWS = { bare: 3, lined: 2 };

interface Setting {
  hasOutside: boolean;
  hasStairs: boolean;
}

type Kind = 'door' | 'window' | undefined;

/** Symbols make entrances. A bare gap is one too, unless there is another way in and it has a pane or is one of a row. */
function entrancesAmong(outer: Sided[]): Set<Sided> {
  const marked = outer.filter(hasSymbol);
  const bare = outer.filter(
    (gap) => (gap.filling === 'nothing' || gap.filling === 'threshold') && lengthOf(gap) >= NARROWEST_DOORWAY_METRES,
  );
  const open = bare.filter(({ isWithinWall }) => !isWithinWall);
  const rows = [...groupedBy(open, (gap) => `${gap.filling} ${Math.round(lengthOf(gap) * 20)}`).values()];
  const single = rows
    .filter((row) => row.length < ROW_OF_WINDOWS[row[0].filling === 'nothing' ? 'bare' : 'lined'])
    .flat();
  return new Set(marked.length + single.length > 0 ? [...marked, ...single] : bare);
}

function innerKindOf(opening: Sided): Kind {
  const { filling, isNamedDoor } = opening;
  if (hasSymbol(opening)) return 'door';
  // Lines between two columns of one hall are seats or shelves.
  if (filling === 'panes' && !opening.divides && lengthOf(opening) > WIDEST_DOORWAY_METRES) return undefined;
  if (filling === 'panes' && !opening.isPassing) return isNamedDoor && opening.divides ? 'door' : 'window';

  return opening.divides && lengthOf(opening) <= WIDEST_DOORWAY_METRES ? 'door' : undefined;
}

/** A room whose only openings look like inner windows has a sliding or a glass door. */
function glassDoorsAmong(kinds: Map<Sided, Kind>, cells: Cells): Sided[] {
  const sidesOf = ({ sides }: Sided): Polygon[] => sides.filter((side) => side !== undefined);
  const open = [...kinds].flatMap(([opening, kind]) => (kind === 'window' ? [] : [sidesOf(opening)]));
  const groups = groupsOf([...cells.inside, ...(cells.outside ? [cells.outside] : [])], open);
  const groupOf = new Map(groups.flatMap((group) => group.map((cell) => [cell, group])));
  const panes = [...kinds.keys()].filter((each) => kinds.get(each) === 'window' && each.divides && !each.isOuter);
  return panes.filter((pane) => {
    const [a, b] = sidesOf(pane).map((side) => groupOf.get(side));
    if (!a || !b || a === b || lengthOf(pane) < NARROWEST_DOORWAY_METRES || lengthOf(pane) > WIDEST_DOORWAY_METRES)
      return false;
    const [smaller, larger] = a.length < b.length ? [a, b] : [b, a];
    for (const cell of smaller) groupOf.set(cell, larger);
    for (const cell of smaller) larger.push(cell);
    return true;
  });
}

/** `columns` stand in the way like walls. On ground that is drawn, only a symbol makes a door. */
export function shellOf(
  walls: Polygon[],
  columns: Region,
  parts: Part[],
  { hasOutside, hasStairs }: Setting,
  notes: Notes,
): Shell {
  const standing = unite([walls.flatMap(regionOf), columns]);
  const finder = new OpeningFinder(new Walls(polygonsOf(standing)), parts);
  finder.findAll(hasOutside);
  const cuts = finder.found.flatMap(({ from, to, cut }) =>
    cut ? stroke([[from, to]], cut[1] - cut[0] + 2 * CUT_MARGIN_METRES) : [],
  );
  const shut = shutWith(subtract(standing, cuts), finder.found);
  const doors = finder.found.filter(({ filling }) => filling !== 'panes');
  const mouths = (hasOutside ? mouthsIn(shut, doors) : []).map((mouth) => ({
    ...finder.openingAt(mouth, [-MOUTH_BAND_METRES, MOUTH_BAND_METRES]),
    isWithinWall: false,
  }));
  const cells = new Cells(shutWith(shut, mouths));
  const openings = [...finder.found, ...mouths].map((opening): Sided => {
    const sides = cells.sidesOf(opening);
    const isApart = sides[0] !== sides[1];
    const divides = isApart && sides.every((side) => side && areaOf(side) >= SMALLEST_SPACE_SQUARE_METRES);
    return { ...opening, sides, divides, isOuter: isApart && sides.includes(cells.outside) };
  });
  const outer = openings.filter(({ isOuter }) => isOuter);
  // Where doors are drawn with swings and none leads out, but there are stairs, this is an upper floor.
  const swings = openings.filter(({ filling }) => filling === 'swing');
  const isUpstairs = hasStairs && swings.length >= FEWEST_SWINGS && !swings.some(({ isOuter }) => isOuter);
  const shafts = shaftsAmong(cells, parts);
  const mayLeadOut = ({ filling, sides }: Sided): boolean =>
    filling === 'swing' || ((!isUpstairs || filling === 'nothing') && !sides.some((side) => shafts.has(side)));
  const entrances = entrancesAmong(outer.filter(mayLeadOut));
  const kinds = new Map<Sided, Kind>(
    openings.map((opening) => [
      opening,
      opening.isOuter ? (entrances.has(opening) ? 'door' : 'window') : innerKindOf(opening),
    ]),
  );
  const note = (what: string, opening: Span): void => notes.repaired.addOne(what, positionInWords(midpointOf(opening)));
  for (const pane of glassDoorsAmong(kinds, cells)) {
    kinds.set(pane, 'door');
    note('glazed openings taken for doors, as a room has no other', pane);
  }
  for (const opening of outer.filter(({ filling }) => filling === 'nothing' || filling === 'threshold'))
    note(
      `gaps in outer walls with no symbol, taken for ${kinds.get(opening) === 'door' ? 'entrances' : 'windows'}`,
      opening,
    );
  return {
    walls: cuts.length > 0 ? polygonsOf(subtract(walls.flatMap(regionOf), cuts)) : walls,
    columns,
    doors: openings.filter((opening) => kinds.get(opening) === 'door'),
    windows: openings.filter((opening) => kinds.get(opening) === 'window'),
  };
}
