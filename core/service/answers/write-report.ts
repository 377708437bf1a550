import { gistsOf } from '../../analysis/gist.ts';
import { footfallDifference } from '../../analysis/maps/footfall-map.ts';
import type { HeatMap } from '../../analysis/maps/heat-map.ts';
import { crowdMaps } from '../../analysis/run/crowd-maps.ts';
import { measureRun } from '../../analysis/run/run-measures.ts';
import { measuredFloor } from '../../analysis/run/windows.ts';
import type { StudyResult } from '../../analysis/study/results.ts';
import { kindFlows } from '../../analysis/visits.ts';
import type { ReportProgress } from '../../common/progress.ts';
import { VERSION } from '../../common/version.ts';
import type { StoredRun } from '../../crowd/stored-run.ts';
import { reportHtml } from '../../formats/export/report/report.ts';
import type { ReportVariant } from '../../formats/export/report/report-data.ts';
import { writeAtomically } from '../../formats/files.ts';
import { floorIndexOf } from '../../scenario/map.ts';
import type { Model } from '../model.ts';
import { differencesBetween, footfallMaps, type Outcome, outcomeOf, outcomeOfRun } from './outcome.ts';

export interface ReportSubject {
  name: string;
  model: Model;
  /** Lends a run of this very scenario and seed, if the report is to show the crowd. */
  withRun?<Result>(use: (run: StoredRun) => Promise<Result>): Promise<Result>;
}

export interface ReportRequest {
  path: string;
  title: string;
  seed: number;
  /** The others are compared with the first. */
  subjects: ReportSubject[];
  study?: StudyResult;
  threads?: number;
  progress: ReportProgress;
}

/** A floor of a town that holds only a footbridge is not worth a page. */
const LEAST_FLOOR_SHARE = 0.1;

function floorsToShow(model: Model): number[] {
  const [{ map, places }, { floors, walkableArea }] = [model.scenario, model.ground()];
  const withPlaces = new Set(places.map((place) => floorIndexOf(map, place)));
  return floors.flatMap((floor, index) =>
    withPlaces.has(index) || floor.squareMetres >= LEAST_FLOOR_SHARE * walkableArea ? index : [],
  );
}

function measuredRun(run: StoredRun, { model, isDated }: Outcome, progress: ReportProgress): ReportVariant['run'] {
  const { floors } = model.ground();
  return {
    isDated,
    days: run.record.summary.days,
    measures: measureRun(run, floors, progress),
    maps: floorsToShow(model).map((floor) =>
      crowdMaps(run, measuredFloor(floor, floors[floor].polygons), undefined, progress),
    ),
  };
}

export async function writeReport({
  path,
  title,
  seed,
  subjects,
  study,
  threads,
  progress,
}: ReportRequest): Promise<void> {
  const [planned, walked]: Outcome[][] = [[], []];
  const runs: ReportVariant['run'][] = [];
  for (const { model, withRun } of subjects) {
    planned.push(await outcomeOf(model, { seed, threads, progress }));
    const measured = await withRun?.(async (run) => {
      const outcome = await outcomeOfRun(model, run, { threads, progress });
      walked.push(outcome);
      return measuredRun(run, outcome, progress);
    });
    runs.push(measured);
  }
  // A run is never held against mere schedules.
  const outcomes = walked.length === subjects.length ? walked : planned;
  const gists = gistsOf(
    outcomes.map((outcome) => outcome.days()),
    outcomes.map(({ record }) => record?.summary),
  );
  const mapsOfFloor = new Map<string, HeatMap[]>();
  const variants: ReportVariant[] = [];
  for (const [index, { name, model }] of subjects.entries()) {
    const [outcome, { floors }] = [outcomes[index], model.ground()];
    const maps = floorsToShow(model).map((floor) => {
      const { id } = floors[floor];
      const ofAll = mapsOfFloor.get(id) ?? footfallMaps(outcomes, id);
      mapsOfFloor.set(id, ofAll);
      return ofAll;
    });
    const rose = maps.map((ofAll) => footfallDifference(ofAll[0], ofAll[index], outcomes === walked));
    variants.push({
      name: subjects.length > 1 ? name : title,
      plan: { scenario: model.scenario, floors },
      gist: gists[index],
      overloads: outcome.overloads(),
      footfall: maps.map((ofAll) => ofAll[index]),
      streets: outcome.streets(),
      visits: outcome.visits(),
      flows: kindFlows(model.scenario, outcome.days()),
      run: runs[index],
      differences: index > 0 ? { ...differencesBetween(outcomes[0], outcome), maps: rose } : undefined,
    });
  }
  const date = new Date().toLocaleDateString('sv');
  await writeAtomically(path, reportHtml({ title, version: VERSION, date, seed, variants, study }));
}
