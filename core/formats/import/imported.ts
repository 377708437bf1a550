import type { Bounds, Point } from '../../common/geometry.ts';
import type { Polygon } from '../../ground/types.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { ImportReport } from './report.ts';

/** What a layer's figures, or a 3D model's group, become. */
export const LAYER_ROLES = {
  ground: 'Ground',
  outline: 'Ground, inner outlines as holes',
  path: 'Paths, 3 m wide',
  obstacle: 'Obstacles',
  wall: 'Walls',
  window: 'Windows and thin walls',
  door: 'Doors',
  opening: 'Doors and windows',
  stairs: 'Stairs',
  furniture: 'Furniture',
  mixed: 'Sort by shape',
  start: 'Start areas',
  exit: 'Exits',
  place: 'Places',
  counter: 'Counters',
  surface: 'Floors and walls',
  ignore: 'Leave out',
} as const;

export type LayerRole = keyof typeof LAYER_ROLES;

export const UNITS = {
  m: { name: 'metres', metres: 1 },
  cm: { name: 'centimetres', metres: 0.01 },
  mm: { name: 'millimetres', metres: 0.001 },
  in: { name: 'inches', metres: 0.0254 },
  ft: { name: 'feet', metres: 0.3048 },
} as const;

export type Units = keyof typeof UNITS;

/** A unit of length, which need not be one of those that the user can choose. */
export interface Measure {
  name: string;
  metres: number;
}

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
  /** Reads a file that lies beside this one, as a glTF file's buffers do. */
  sibling?(name: string): Uint8Array;
}

export interface Destination {
  scenario: Scenario;
  /** A floor's id or name. One that the scenario lacks is added on top; without it, the first. */
  floor?: string;
  /** The file is a revision of what was imported there before, and takes its place. */
  replaces?: boolean;
}

/** A part of a sheet, in the file's coordinates. */
export interface Region {
  /** A box, the number of one of the sheet's drawings from 1, or the whole sheet. */
  within: Bounds | number | 'all';
  /** The point that it has in common with the other storeys. Without it, their walls are matched. */
  anchor?: Point;
}

/** One of the drawings on a sheet, in the file's coordinates. */
export interface SheetDrawing {
  bounds: Bounds;
  /** Such as `"First floor", 20 × 10 m, 4 doors`. */
  description: string;
}

/** Gives a role to the line that is nearest to a point of the file, on one layer or on any. */
export interface LineRole {
  at: Point;
  layer?: string;
  role: LayerRole;
}

export const PEOPLE_KINDS = ['after-work', 'town-day'] as const;
export type PeopleKind = (typeof PEOPLE_KINDS)[number];

export interface ImportOptions {
  units?: Units;
  /** For a drawing at a scale: so many of `units` to one of its own. */
  scale?: number;
  /** One storey each, from the ground up. */
  regions?: Region[];
  lines?: LineRole[];
  furnitureBlocks?: boolean;
  /** Takes a result that looks wrong without a question. */
  asIs?: boolean;
  /** Fills in `Choices.source`. */
  withSource?: boolean;
  /** Pairs of a layer's name, in which `*` stands for any text, and its role. The last that matches holds. */
  roles?: [layer: string, role: LayerRole][];
  /** The axis of a 3D model that points up. */
  up?: 'y' | 'z';
  /** How many people to add. */
  populate?: number;
  /** Which people: `after-work` unless it is given. */
  people?: PeopleKind;
  /** The scenario's day, as `YYYY-MM-DD`. */
  date?: string;
  into?: Destination;
}

export interface Layer {
  name: string;
  figures: number;
  role: LayerRole;
}

export interface SourceFloor {
  /** From the sheet to the map. */
  shift: Point;
  /** The part of the sheet that it was made of. */
  within?: Bounds;
  /** Rooms that cannot be reached, on the map. */
  cutOff: Polygon[];
}

/** A point of the sheet is the file's, times `metresPerUnit`, less `origin`. */
export interface SourceView {
  metresPerUnit: number;
  origin: Point;
  /** x and y of all figures' paths. */
  points: Float32Array;
  /** Where each figure begins in `points`, and at last their end. */
  starts: Uint32Array;
  /** Each figure's layer, by its position in the choices. */
  layers: Uint32Array;
  roles: LayerRole[];
  /** From the ground up. Empty if nothing was built. */
  floors: SourceFloor[];
}

/** What the user may correct. Readers fill it in as they go, so that it is there even if the import then fails. */
export interface Choices {
  layers: Layer[];
  /** The roles that this format's layers can have. */
  roles: LayerRole[];
  units?: Units;
  /** Why `units` is only a guess, which the user must confirm. */
  unitsQuestion?: string;
  /** The units that the file names, if they are none of those that can be chosen. */
  otherUnits?: string;
  drawings?: SheetDrawing[];
  /** Why a region must be picked. */
  sheetQuestion?: string;
  /** Why the result looks wrong. */
  doubt?: string;
  /** What is amiss, though the result may be right. */
  warnings?: string[];
  hasFurniture?: boolean;
  source?: SourceView;
  up?: 'y' | 'z';
}

export interface Imported {
  format: string;
  /** With a destination, the whole scenario after the import. */
  scenario: Scenario;
  /** The floor to show. */
  floor: string;
  /** The ids that the file's floors got, in its order. */
  floors?: string[];
  report: ImportReport;
  /** What people who are added would do, if the file gives them anything. */
  people?: 'errands' | 'visits';
  /** Present if the map has the places for a whole day's people. */
  day?: 'town' | 'building';
  /** How many were added. */
  peopleAdded: number;
}
