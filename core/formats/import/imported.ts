import type { GeoOrigin } from '../../scenario/map.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { ImportReport } from './report.ts';

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

export interface ImportOptions {
  /** How many people with after-work errands to add. */
  populate?: number;
  /** Where longitudes and latitudes are measured from; without it, the file's middle. */
  origin?: GeoOrigin;
}

export interface Imported {
  format: string;
  scenario: Scenario;
  report: ImportReport;
}
