/** Finds the doors, the windows and the bare doorways in solid walls. */
import { boundsOf, distanceBetween } from '../../../common/geometry.ts';
import { groupedBy } from '../../../common/grouping.ts';
import { SegmentIndex } from '../segment-index.ts';
import { edgesOf, type Part, type Swing, withRole } from './drawing.ts';
import type { Band, Gap, Walls } from './gaps.ts';
import { beside, lengthOf, midpointOf, pointAlong, relativeTo, type Span, sineBetween } from './span.ts';
import { radiiOf, radiusOf, swingsOf } from './swings.ts';

export { beside };

/**
 * What is drawn in it: a door's swing; lines from a layer of doors; lines as of glazing;
 * one line or two at the faces, as of a threshold; or nothing.
 */
export type Filling = 'swing' | 'leaf' | 'panes' | 'threshold' | 'nothing';

export const hasSymbol = ({ filling }: Opening): boolean => filling === 'swing' || filling === 'leaf';

export interface Opening extends Span {
  filling: Filling;
  /** Its lines are on a layer of doors. */
  isNamedDoor?: boolean;
  /** Its lines run on past it, as a facade's may, but also a beam's or a room's outline. */
  isPassing?: boolean;
  /** Its one line runs between the faces, as a pane's does. */
  isWithinWall?: boolean;
  /** How much of a wall that is drawn straight through it has to go. */
  cut?: Band;
}

const NARROWEST_METRES = 0.45;
/** By the number of walls' ends at its sides. */
const WIDEST_BARE_METRES = [0, 2, 10];
const NARROWEST_BARE_METRES = 0.55;
const WIDEST_LINE_DOOR_METRES = 6;
/** A door's symbol comes this near to the faces of its wall. */
const SYMBOL_METRES = 0.12;
/** A frame takes up to this much of a gap beside the leaf. */
const FRAME_METRES = 0.4;
const HINGE_METRES = 0.3;
const THICKEST_GLASS_METRES = 0.18;
const WIDEST_SCREEN_METRES = 3;
/** Stands for the wall of an opening that lies in none. */
const LINE_BAND: Band = [-0.2, 0.2];
const WIDEST_CASEMENT_METRES = 0.65;
const REVEAL_METRES = 0.5;
const MOST_SWINGS_AMONG_LINES = 2;
const MOST_POINTS_OF_MARK = 5;
const CELL_METRES = 4;

const isNamed = ({ role }: Part): boolean => role === 'door' || role === 'opening';

/** Openings come one by one, so they are kept in a grid. */
class Taken {
  private readonly cells = new Map<string, Span[]>();

  add(span: Span): void {
    for (const key of this.keysOf(span)) if (!this.cells.get(key)?.push(span)) this.cells.set(key, [span]);
  }

  /** Whether one crosses the span, or runs beside it within its wall. */
  overlaps(span: Span, reachMetres: number): boolean {
    return this.keysOf(span).some((key) =>
      this.cells.get(key)?.some((other) => {
        const [a, b] = [relativeTo(span, other.from), relativeTo(span, other.to)];
        const shared = Math.min(lengthOf(span), Math.max(a.along, b.along)) - Math.max(0, Math.min(a.along, b.along));
        if (sineBetween(span, other) < 0.5) return shared > 0.15 && Math.abs(a.left + b.left) / 2 <= reachMetres;
        const along = a.along + ((b.along - a.along) * a.left) / (a.left - b.left);
        return a.left * b.left < 0 && along > 0.1 && along < lengthOf(span) - 0.1;
      }),
    );
  }

  private keysOf({ from, to }: Span): string[] {
    const { minX, minY, maxX, maxY } = boundsOf([from, to]);
    const keys: string[] = [];
    for (let x = Math.floor((minX - 1) / CELL_METRES); x * CELL_METRES <= maxX + 1; x++)
      for (let y = Math.floor((minY - 1) / CELL_METRES); y * CELL_METRES <= maxY + 1; y++) keys.push(`${x} ${y}`);
    return keys;
  }
}

export class OpeningFinder {
  readonly found: Opening[] = [];
  private readonly walls: Walls;
  private readonly parts: Part[];
  private readonly lines: SegmentIndex<Part>;
  private readonly spokes: SegmentIndex<Swing>;
  private readonly hung = new Set<Swing>();
  private readonly taken = new Taken();

  /** Of `parts`, lines that have no role may be windows, as may single lines that were left out of the walls. */
  constructor(walls: Walls, parts: Part[]) {
    this.walls = walls;
    this.parts = parts;
    const lone = edgesOf(withRole(parts, 'wall')).filter(
      (edge) => lengthOf(edge) > NARROWEST_METRES && !walls.touches(midpointOf(edge), SYMBOL_METRES),
    );
    this.lines = new SegmentIndex([
      ...edgesOf(withRole(parts, 'door', 'opening', 'mixed')).filter((edge) => lengthOf(edge) > 0.15),
      ...lone,
    ]);
    this.spokes = new SegmentIndex(
      [...swingsOf(parts), ...parts.flatMap(({ arcs = [] }) => arcs)].flatMap((owner) =>
        radiiOf(owner).map((spoke) => ({ owner, ...spoke })),
      ),
    );
  }

  /** The surest come first, and take their place from the others. */
  findAll(withBare: boolean): void {
    const gaps = this.walls.gaps();
    for (const gap of gaps) this.addSwingsIn(gap);
    for (const swing of swingsOf(this.parts)) if (!this.hung.has(swing)) this.addSwing(swing);
    const filled = gaps.map((gap) => ({ gap, opening: this.openingAt(gap, gap.band) }));
    for (const { gap, opening } of filled) {
      const isSure =
        opening.filling === 'panes' || (opening.filling === 'leaf' && lengthOf(gap) <= WIDEST_LINE_DOOR_METRES);
      // Lines may run on behind a door that stands in a reveal.
      if (isSure)
        this.add(
          opening,
          opening.filling === 'panes' ? [Math.min(gap.band[0], -REVEAL_METRES), gap.band[1]] : gap.band,
        );
    }
    this.addLines();
    for (const wallEnds of withBare ? [2, 1] : [])
      for (const { gap, opening } of filled)
        if (
          gap.wallEnds === wallEnds &&
          lengthOf(gap) >= NARROWEST_BARE_METRES &&
          lengthOf(gap) <= WIDEST_BARE_METRES[wallEnds]
        )
          this.add(opening, gap.band);
  }

  /** Judges a span by the lines that run along it, at three places. */
  openingAt({ from, to }: Span, [right, left]: Band): Opening {
    const span = { from, to };
    const [start, depth] = [right - SYMBOL_METRES, left - right + 2 * SYMBOL_METRES];
    const sections = [0.23, 0.52, 0.77].map((share) =>
      this.lines
        .crossings(beside(span, start, share), beside(span, start + depth, share))
        .filter(
          (line) =>
            sineBetween(span, line) < 0.25 &&
            (isNamed(line.owner) || lengthOf(line) > Math.min(0.8, lengthOf(span) / 4)),
        ),
    );
    const isNamedDoor = sections[1].some(({ owner }) => owner.role === 'door');
    const isSymbol = sections[1].some(({ owner }) => isNamed(owner));
    // The leaves of a sliding door each reach over part of the gap only.
    const isSliding =
      isSymbol &&
      sections[1].some(
        (line) =>
          isNamed(line.owner) && lengthOf(line) > 0.52 * lengthOf(span) && lengthOf(line) < 0.7 * lengthOf(span),
      );
    const offsets = sections.map((lines) => [
      ...new Set(lines.map(({ share }) => Math.round((start + share * depth) * 100))),
    ]);
    const isInner = (centimetres: number): boolean => centimetres > 100 * right + 4 && centimetres < 100 * left - 4;
    const glazed = offsets.filter((found) => found.length > 2 || (found.length === 2 && found.some(isInner))).length;
    const isPassing =
      !isSymbol && sections[1].filter((line) => lengthOf(line) < lengthOf(span) + 2 * FRAME_METRES).length < 2;
    if (glazed >= 2 && !isSliding) return { ...span, filling: 'panes', isNamedDoor, isPassing };
    if (isSymbol) return { ...span, filling: 'leaf', isNamedDoor };
    if (offsets.some((found) => found.length === 0)) return { ...span, filling: 'nothing' };
    // In a thinner wall, which is glass, it is the track of a sliding door.
    return {
      ...span,
      filling: 'threshold',
      isWithinWall: left - right > THICKEST_GLASS_METRES && offsets[1].some(isInner),
    };
  }

  /** Doors that fill only part of a gap stand in a screen. */
  private addSwingsIn(gap: Gap): void {
    const [width, [right, left]] = [lengthOf(gap), gap.band];
    const leaves = this.spokes.within(midpointOf(gap), width / 2 + 1).flatMap((spoke) => {
      const [hinge, end] = [relativeTo(gap, spoke.from), relativeTo(gap, spoke.to)];
      const [low, high] = [Math.min(hinge.along, end.along), Math.max(hinge.along, end.along)];
      const isInBand = [hinge, end].every((at) => at.left >= right - 0.2 && at.left <= left + 0.2);
      const isOpenLeaf =
        spoke.owner.leaf !== undefined &&
        spoke.owner.ends[spoke.owner.leaf] === spoke.to &&
        !this.isHalfTurn(spoke.owner);
      const fits = isInBand && sineBetween(gap, spoke) < 0.3 && low > -0.25 && high < width + 0.25;
      return fits && !this.hung.has(spoke.owner) ? [{ swing: spoke.owner, low, high, isOpenLeaf }] : [];
    });
    const doors: [number, number][] = [];
    for (const { low, high } of leaves.sort((a, b) => a.low - b.low)) {
      const last = doors.at(-1);
      if (last && low - last[1] < FRAME_METRES) last[1] = Math.max(last[1], high);
      else doors.push([low < FRAME_METRES ? 0 : low, high]);
    }
    const last = doors.at(-1);
    if (!last || this.taken.overlaps(gap, Math.max(left, -right) + SYMBOL_METRES)) return;
    if (width - last[1] < FRAME_METRES) last[1] = width;
    const between = (low: number, high: number): Span => ({ from: pointAlong(gap, low), to: pointAlong(gap, high) });
    const stops = [0, ...doors.flat(), width];
    const screens = doors.concat([[0, 0]]).flatMap((_, index) => {
      const [low, high] = stops.slice(2 * index);
      return high - low > 0.01 ? [this.openingAt(between(low, high), gap.band)] : [];
    });
    if (screens.some((screen) => screen.filling === 'nothing' && lengthOf(screen) > NARROWEST_METRES)) return;
    // A leaf that stands open beside a wall's end is no door across the passage.
    if (leaves.every(({ isOpenLeaf }) => isOpenLeaf) && gap.wallEnds < 2) return;
    for (const { swing } of leaves) this.hung.add(swing);
    const isCasement =
      leaves.every(({ low, high }) => high - low < WIDEST_CASEMENT_METRES) &&
      this.openingAt(gap, gap.band).filling === 'panes';
    if (isCasement) return;
    for (const [low, high] of doors) this.add({ ...between(low, high), filling: 'swing' });
    for (const screen of screens) this.add({ ...screen, filling: 'panes', isNamedDoor: false, isPassing: false });
  }

  private isHalfTurn(swing: Swing): boolean {
    return distanceBetween(...swing.ends) > 1.8 * radiusOf(swing);
  }

  /** A swing at no wall's end: between two faces, or on a wall that is drawn straight through. */
  private addSwing(swing: Swing): void {
    const shut = radiiOf(swing).flatMap((spoke, end) => {
      const twin = this.spokes
        .within(spoke.to, 0.15)
        .find(
          (other) =>
            distanceBetween(other.to, spoke.to) < 0.15 &&
            distanceBetween(other.from, spoke.from) > 1.4 * lengthOf(spoke) &&
            sineBetween(spoke, other) < 0.2,
        );
      const span = twin ? { from: spoke.from, to: twin.from } : spoke;
      if (![span.from, span.to].every((at) => this.walls.touches(at, HINGE_METRES))) return [];
      const cut = this.wallAlong(span, SYMBOL_METRES);
      const away = cut ? Math.max(0, cut[0], -cut[1]) : 0;
      return [
        { span, twin, cut, doubt: Number(swing.leaf === end) - Number(Boolean(twin)) / 2 + (cut ? 0.2 + away : 0) },
      ];
    });
    const [best] = shut.sort((a, b) => a.doubt - b.doubt);
    const door = best && (best.cut ? this.centredIn(best.span, best.cut) : this.stretched(best.span, FRAME_METRES));
    if (!door || lengthOf(door) < NARROWEST_METRES) {
      this.addScreen(swing);
      return;
    }
    if (best.twin) this.hung.add(best.twin.owner);
    this.add({ ...door, filling: 'swing' }, LINE_BAND);
  }

  /** A door in a glazed screen across a passage touches no wall itself. */
  private addScreen(swing: Swing): void {
    for (const spoke of radiiOf(swing).filter((_, end) => end !== swing.leaf)) {
      const span = this.hung.has(swing) ? undefined : this.stretched(spoke, WIDEST_SCREEN_METRES);
      if (span) this.addSwingsIn({ ...span, band: LINE_BAND, wallEnds: 0 });
    }
  }

  private centredIn(span: Span, [right, left]: Band): Span & { cut: Band } {
    const [middle, half] = [(right + left) / 2, (left - right) / 2];
    return { from: beside(span, middle, 0), to: beside(span, middle, 1), cut: [-half, half] };
  }

  /** On to the walls at both ends, shifted into their line if it stands before them. */
  private stretched(span: Span, byMetres: number): Span | undefined {
    const reach = lengthOf(span) / 2 + byMetres;
    for (const aside of [0, 0.05, -0.05, 0.12, -0.12, 0.22, -0.22, 0.3, -0.3]) {
      const line = { from: beside(span, aside), to: beside(span, aside, 1) };
      const [back, forth] = [-reach, reach].map((metres) =>
        this.walls.metresToFace(line.from, pointAlong(line, metres)),
      );
      if (back && forth && back + forth > 0.7 * lengthOf(span))
        return { from: pointAlong(line, -back), to: pointAlong(line, forth) };
    }
    return undefined;
  }

  private wallAlong(span: Span, slackMetres: number): Band | undefined {
    const bands = [0.25, 0.5, 0.75].flatMap((share) =>
      [this.walls.bandAt(span, share, slackMetres)].filter((band) => band !== undefined),
    );
    return bands.length < 3
      ? undefined
      : [Math.min(...bands.map(([right]) => right)), Math.max(...bands.map(([, left]) => left))];
  }

  /** Some plans mark a door only by a line on its wall. */
  private addLines(): void {
    const layers = groupedBy(withRole(this.parts, 'door'), ({ layer }) => layer);
    const marks = [...layers.values()].filter((layer) => swingsOf(layer).length <= MOST_SWINGS_AMONG_LINES).flat();
    for (const line of edgesOf(marks.filter(({ points }) => points.length <= MOST_POINTS_OF_MARK))) {
      if (lengthOf(line) < NARROWEST_METRES || lengthOf(line) > WIDEST_LINE_DOOR_METRES) continue;
      const isLeaf = this.spokes.within(midpointOf(line), SYMBOL_METRES).length > 0;
      const cut = isLeaf ? undefined : this.wallAlong(line, 0.03);
      if (cut && this.openingAt(line, cut).filling !== 'panes')
        this.add({ ...this.centredIn(line, cut), filling: 'leaf', isNamedDoor: true }, cut);
    }
  }

  /** With a band, only if no other opening is there. */
  private add(opening: Opening, band?: Band): void {
    if (band && this.taken.overlaps(opening, Math.max(band[1], -band[0]) + SYMBOL_METRES)) return;
    this.taken.add(opening);
    this.found.push(opening);
  }
}
