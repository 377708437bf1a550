import { Clipper } from 'clipper2-ts';
import { type Bounds, boundsOf, pathLength } from '../../../common/geometry.ts';
import type { Point, Ring } from '../../../scenario/map.ts';
import type { LayerRole, Measure } from '../imported.ts';
import { type Segment, segmentsOf } from '../segment-index.ts';

/** One insertion of a block. */
export interface BlockCopy {
  name: string;
  within?: BlockCopy;
}

/** The arc that a door's leaf may sweep. */
export interface Swing {
  hinge: Point;
  ends: [Point, Point];
  middle: Point;
  /** The end at which the leaf is drawn. */
  leaf?: number;
}

/** A point, a line or an outline of a flat drawing. */
export interface Figure {
  layer: string;
  points: Point[];
  isClosed: boolean;
  holes?: Ring[];
  /** Drawn solid, as a hatch is. */
  isFilled?: boolean;
  /** Its points follow a curve, and may be thinned out. */
  isCurved?: boolean;
  /** The middle of an arc, which is where a door's swing has its hinge. */
  centre?: Point;
  /** Of a line that is drawn broad. */
  width?: number;
  /** As things above or below the floor are drawn, and axes. */
  isDashed?: boolean;
  copy?: BlockCopy;
  swings?: Swing[];
  /** Arcs that are a door's only if they fit a gap in a wall. */
  arcs?: Swing[];
  name?: string;
  /** A place type, and the place's hours. */
  type?: string;
  hours?: string;
  level?: number;
}

/** A figure with its role: at first its layer's. */
export interface Part extends Figure {
  role: LayerRole;
  /** The user gave this very figure its role. */
  isChosen?: boolean;
  isHidden?: boolean;
}

export interface Label {
  text: string;
  at: Point;
  height: number;
  layer: string;
}

export interface Drawing {
  figures: Figure[];
  labels: Label[];
  /** Switched off or frozen. */
  hiddenLayers: Set<string>;
  units?: Measure;
  /** From a format for maps, whose lengths are nearly always metres. */
  isGeographic?: boolean;
}

/** With its first point again at the end, if it is closed. */
export const pathOf = ({ points, isClosed }: Figure): Point[] => (isClosed ? [...points, points[0]] : points);

export const withRole = (parts: Part[], ...roles: LayerRole[]): Part[] =>
  parts.filter(({ role }) => roles.includes(role));

export const lengthOfFigure = (figure: Figure): number => pathLength(pathOf(figure));

export function boundsOfFigures(figures: Figure[]): Bounds {
  return boundsOf(figures.length === 1 ? figures[0].points : figures.flatMap(({ points }) => points));
}

export function edgesOf<Owner extends Figure>(figures: Owner[]): Segment<Owner>[] {
  return figures.flatMap((figure) => [
    ...segmentsOf(figure, pathOf(figure)),
    ...(figure.holes ?? []).flatMap((hole) => segmentsOf(figure, [...hole, hole[0]])),
  ]);
}

export function moved<Moved extends Figure>(figure: Moved, place: (point: Point) => Point): Moved {
  const movedSwing = ({ hinge, ends, middle, leaf }: Swing): Swing => ({
    hinge: place(hinge),
    ends: [place(ends[0]), place(ends[1])],
    middle: place(middle),
    leaf,
  });
  return {
    ...figure,
    points: figure.points.map(place),
    holes: figure.holes?.map((hole) => hole.map(place)),
    centre: figure.centre && place(figure.centre),
    swings: figure.swings?.map(movedSwing),
    arcs: figure.arcs?.map(movedSwing),
  };
}

/** Without the points that stand out by less than the tolerance. */
export function thinned(points: Point[], isClosed: boolean, tolerance: number): Point[] {
  if (points.length < 4) return points;
  // From the first point and in tolerances, as Clipper is not exact for very small or very large numbers.
  const path = points.map((point) => ({
    x: (point[0] - points[0][0]) / tolerance,
    y: (point[1] - points[0][1]) / tolerance,
  }));
  const kept = Clipper.simplifyPathD(path, 1, isClosed);
  if (kept.length >= (isClosed ? 3 : 2))
    return kept.map(({ x, y }) => [x * tolerance + points[0][0], y * tolerance + points[0][1]]);
  return [0, 1, 2].map((third) => points[Math.floor((third * points.length) / 3)]);
}
