import { basename } from 'node:path';
import { EXPORT_IDS, type ExportId, exportKind } from '../../analysis/export-kinds.ts';
import { crowdMaps } from '../../analysis/run/crowd-maps.ts';
import { livedRecord } from '../../analysis/run/lived-record.ts';
import { measureRun, type RunMeasures } from '../../analysis/run/run-measures.ts';
import { measuredFloor } from '../../analysis/run/windows.ts';
import { journeysIn, kindFlows } from '../../analysis/visits.ts';
import { InputError } from '../../common/input-error.ts';
import type { ReportProgress } from '../../common/progress.ts';
import { counted, listInWords } from '../../common/words.ts';
import { framesOf } from '../../crowd/frames/frame-reader.ts';
import type { StoredRun } from '../../crowd/stored-run.ts';
import { type Cell, csvText } from '../../formats/csv.ts';
import { footfallRows, passersByRows } from '../../formats/export/footfall-tables.ts';
import { footfallFeatures, type LineFeature, routeFeatures, writeGeoJson } from '../../formats/export/geojson.ts';
import { pedpyHeader, pedpyRows } from '../../formats/export/pedpy.ts';
import { planDxf } from '../../formats/export/plan-dxf.ts';
import { planWkt } from '../../formats/export/plan-wkt.ts';
import { type Plan, type PlanLayers, planSvg } from '../../formats/export/svg/plan-svg.ts';
import * as tables from '../../formats/export/tables.ts';
import { replaceAtomically, streamAtomically, writeAtomically } from '../../formats/files.ts';
import { callRows, notBoardedRows } from '../../formats/vehicles/tables.ts';
import { floorsOf } from '../../scenario/map.ts';
import { nameOf } from '../../scenario/things.ts';
import type { Model } from '../model.ts';
import { footfallMaps, type Outcome, outcomeOf, outcomeOfRun } from './outcome.ts';

export interface ExportRequest {
  path: string;
  what: ExportId;
  /** With a stored run, of that run's scenario. */
  model: Model;
  run?(): StoredRun | Promise<StoredRun>;
  seed: number;
  /** An id or a name; by default the first. */
  floor?: string;
  fps: number;
  threads?: number;
  progress: ReportProgress;
}

export interface Written {
  file: string;
  what: string;
  format: string;
  /** How much there was, and anything that its reader should know. */
  notes: string[];
}

const endingOf = (path: string): string => basename(path).toLowerCase().split('.').slice(1).at(-1) ?? '';

/** Checks that a file's ending suits what is to go into it. */
export function exportFor(file: string, what?: ExportId): ExportId {
  const endingsOf = (id: ExportId): string[] => Object.keys(exportKind(id).endings);
  const candidates = what ? [what] : EXPORT_IDS;
  const found = candidates.find((id) => endingsOf(id).includes(endingOf(file)));
  if (found) return found;
  const endings = [...(what ? [] : ['footfall', 'footfall.json']), ...new Set(candidates.flatMap(endingsOf))];
  const list = listInWords(
    endings.map((ending) => `.${ending}`),
    'or',
  );
  throw new InputError(
    `${what ? `for ${what}, the name` : 'the ending picks the format, so the name'} must end in ${list}`,
    { file },
  );
}

class Writer {
  readonly request: ExportRequest;
  readonly ending: string;
  readonly floor: number;

  constructor(request: ExportRequest) {
    const floors = floorsOf(request.model.scenario.map);
    const wanted = request.floor ?? floors[0].id;
    const byId = floors.findIndex(({ id }) => id === wanted);
    this.request = request;
    this.ending = endingOf(request.path);
    this.floor = byId >= 0 ? byId : floors.findIndex(({ name }) => name === wanted);
    if (this.floor < 0)
      throw new InputError(`there is no floor "${wanted}" among: ${floors.map(({ id }) => id).join(', ')}`);
  }

  plan(): Plan {
    return { scenario: this.request.model.scenario, floors: this.request.model.ground().floors };
  }

  async run(): Promise<StoredRun> {
    if (!this.request.run) throw new InputError('This is measured on a run. Run the crowd first.');
    return this.request.run();
  }

  outcome(): Promise<Outcome> {
    const { model, seed, threads, progress } = this.request;
    return outcomeOf(model, { seed, threads, progress });
  }

  /** As walked, if a run was given. */
  async counted(): Promise<Outcome> {
    return this.request.run ? outcomeOfRun(this.request.model, await this.run(), this.request) : this.outcome();
  }

  async text(text: string): Promise<string[]> {
    await writeAtomically(this.request.path, text);
    return [];
  }

  async csv(rows: Cell[][]): Promise<string[]> {
    await this.text(csvText(rows));
    return [counted(rows.length - 1, 'row')];
  }

  svg(layers?: PlanLayers): Promise<string[]> {
    return this.text(`${planSvg(this.plan(), this.floor, layers).text}\n`);
  }

  async geoJson(features: Iterable<LineFeature>): Promise<string[]> {
    const { map } = this.request.model.scenario;
    const count = await streamAtomically(this.request.path, (append) => writeGeoJson(map, features, append));
    return [
      counted(count, 'line'),
      map.origin ? 'in longitude and latitude' : 'in metres, as the map is not placed on Earth',
    ];
  }

  async measures(rowsOf: (measures: RunMeasures, run: StoredRun) => Cell[][]): Promise<string[]> {
    const run = await this.run();
    return this.csv(rowsOf(measureRun(run, this.plan().floors, this.request.progress), run));
  }
}

async function writePedPy({ request: { path, fps, progress } }: Writer, run: StoredRun): Promise<string[]> {
  const [start, end] = run.record.span;
  const elevations = floorsOf(run.scenario.map).map(({ elevation }) => elevation);
  let rows = 0;
  await streamAtomically(path, (append) => {
    append(pedpyHeader(fps));
    for (const frame of framesOf(run, run.record.span, fps)) {
      append(pedpyRows(frame, Math.round((frame.seconds - start) * fps), elevations));
      rows += frame.count;
      progress((frame.seconds - start) / (end - start || 1), 'Writing trajectories');
    }
  });
  return [counted(rows, 'row')];
}

async function writeSqlite(writer: Writer, run: StoredRun): Promise<string[]> {
  const { writeJuPedSim } = await import('../../formats/export/jupedsim.ts');
  const { path, fps, progress } = writer.request;
  const options = { floor: writer.floor, polygons: writer.plan().floors[writer.floor].polygons, fps, progress };
  const { rows, pieces } = await replaceAtomically(path, (draft) => writeJuPedSim(draft, run, options));
  const warning = `the ground is in ${pieces} pieces, so PedPy will read the trajectories but not the walkable area`;
  return [counted(rows, 'row'), ...(pieces > 1 ? [warning] : [])];
}

const WRITERS: Record<ExportId, (writer: Writer) => Promise<string[]>> = {
  plan(writer) {
    if (writer.ending === 'svg') return writer.svg();
    const [plan, { floor }] = [writer.plan(), writer];
    return writer.text(writer.ending === 'dxf' ? planDxf(plan, floor) : `${planWkt(plan.floors[floor].polygons)}\n`);
  },
  async schedules(writer) {
    const { model, schedules } = await writer.outcome();
    return writer.csv(tables.scheduleRows(model.scenario, schedules));
  },
  async routes(writer) {
    const outcome = await writer.outcome();
    return writer.geoJson(routeFeatures(outcome.model.scenario.map, outcome.schedules, (one) => outcome.routesOf(one)));
  },
  async footfall(writer) {
    const outcome = await writer.counted();
    const { scenario } = outcome.model;
    if (writer.ending === 'csv') return writer.csv(footfallRows(scenario, outcome.streets()));
    if (writer.ending === 'geojson')
      return writer.geoJson(footfallFeatures(scenario, outcome.streets(), outcome.legs()));
    return writer.svg({ heat: footfallMaps([outcome], floorsOf(scenario.map)[writer.floor].id)[0] });
  },
  visits: async (writer) => writer.csv(tables.visitRows((await writer.counted()).visits())),
  async 'passers-by'(writer) {
    const outcome = await writer.counted();
    return writer.csv(passersByRows(outcome.model.scenario, outcome.trade()));
  },
  trajectories: async (writer) => (writer.ending === 'txt' ? writePedPy : writeSqlite)(writer, await writer.run()),
  walked: async (writer) => writer.csv(tables.walkedRows(await writer.run())),
  async density(writer) {
    const measured = measuredFloor(writer.floor, writer.plan().floors[writer.floor].polygons);
    const maps = crowdMaps(await writer.run(), measured, undefined, writer.request.progress);
    return writer.ending === 'csv' ? writer.csv(tables.densityRows(maps)) : writer.svg({ heat: maps.levelOfService });
  },
  counters: (writer) => writer.measures(tables.counterRows),
  occupancy: (writer) => writer.measures(tables.occupancyRows),
  queues: (writer) => writer.measures(tables.queueRows),
  unserved: async (writer) => writer.csv(tables.unservedRows(await writer.run())),
  departures: async (writer) => writer.csv(callRows(await writer.run())),
  'not-boarded': async (writer) => writer.csv(notBoardedRows(await writer.run())),
  lateness: (writer) =>
    writer.measures((measures, run) =>
      tables.latenessRows(livedRecord(run, writer.request.model.agents(run.seed)), measures),
    ),
  async flows(writer) {
    const { scenario, record } = await writer.run();
    return writer.csv(tables.flowRows(kindFlows(scenario, journeysIn(record))));
  },
};

/** The file is replaced in one step, or not at all. */
export async function writeExport(request: ExportRequest): Promise<Written> {
  const { endings, oneFloor } = exportKind(exportFor(request.path, request.what));
  const writer = new Writer(request);
  const notes = await WRITERS[request.what](writer);
  const floors = floorsOf(request.model.scenario.map);
  if (floors.length > 1 && oneFloor?.includes(writer.ending))
    notes.unshift(`floor “${nameOf(floors[writer.floor])}” only`);
  return { file: request.path, what: request.what, format: endings[writer.ending], notes };
}
