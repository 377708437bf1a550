import type { ReportProgress } from '../../common/progress.ts';
import type { ScenarioMap } from '../../scenario/map.ts';
import type { Place } from '../../scenario/scenario.ts';
import type { Choices, ImportOptions, SourceFile } from './imported.ts';
import type { Notes } from './report.ts';

/** One import under way. */
export interface Job {
  file: SourceFile;
  options: ImportOptions;
  notes: Notes;
  choices: Choices;
  progress: ReportProgress;
}

/** What a reader makes of a file. */
export interface Site {
  /** If it lists no floors, its things name those of the destination. */
  map: ScenarioMap;
  places: Place[];
  /** New versions of places that the destination has. */
  changedPlaces?: Place[];
  country?: string;
  /** How many people the file itself puts in its start areas, whose weights are their shares. */
  statedPeople?: number;
}
