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
}

export interface ImportOptions {
  units?: Units;
  /** Pairs of a layer's name, in which `*` stands for any text, and its role. The last that matches holds. */
  roles?: [layer: string, role: LayerRole][];
  /** The axis of a 3D model that points up. */
  up?: 'y' | 'z';
  /** How many people to add. */
  populate?: number;
  into?: Destination;
}

export interface Layer {
  name: string;
  figures: number;
  role: LayerRole;
}

/** What the user may correct. Readers fill it in as they go, so that it is there even if the import then fails. */
export interface Choices {
  layers: Layer[];
  /** The roles that this format's layers can have. */
  roles: LayerRole[];
  units?: Units;
  /** Why `units` is only a guess, which the user must confirm. */
  unitsQuestion?: string;
  up?: 'y' | 'z';
}

export interface Imported {
  format: string;
  /** With a destination, the whole scenario after the import. */
  scenario: Scenario;
  /** The floor to show. */
  floor: string;
  report: ImportReport;
  /** What people who are added would do, if the file gives them anything. */
  people?: 'errands' | 'visits';
  /** How many were added. */
  peopleAdded: number;
}
