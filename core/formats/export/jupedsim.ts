/** JuPedSim's SQLite trajectories, version 2. The format has no floors, so that a file holds one. */
import Database from 'better-sqlite3';
import { extentOf } from '../../analysis/maps/grid.ts';
import { speedIn } from '../../analysis/run/crowd-maps.ts';
import { ringContains } from '../../common/geometry.ts';
import type { ReportProgress } from '../../common/progress.ts';
import { DOING } from '../../crowd/frames/frame.ts';
import { framesOf } from '../../crowd/frames/frame-reader.ts';
import type { StoredRun } from '../../crowd/stored-run.ts';
import type { Polygon } from '../../ground/types.ts';
import type { Point } from '../../scenario/map.ts';
import { rounded } from './geojson.ts';
import { planWkt } from './plan-wkt.ts';

const TABLES = `
  CREATE TABLE trajectory_data (frame INTEGER NOT NULL, id INTEGER NOT NULL,
    pos_x REAL NOT NULL, pos_y REAL NOT NULL, ori_x REAL NOT NULL, ori_y REAL NOT NULL);
  CREATE TABLE metadata (key TEXT NOT NULL UNIQUE PRIMARY KEY, value TEXT NOT NULL);
  CREATE TABLE geometry (hash INTEGER NOT NULL, wkt TEXT NOT NULL);
  CREATE TABLE frame_data (frame INTEGER NOT NULL, geometry_hash INTEGER NOT NULL);`;
/** The ground does not change during a run, so that any key will do. */
const GEOMETRY_KEY = 1;
/** Slower than this, a person keeps the way that they were facing. */
const TURNING_METRES_PER_SECOND = 0.05;

export interface JuPedSimOptions {
  floor: number;
  polygons: readonly Polygon[];
  fps: number;
  progress: ReportProgress;
}

interface Written {
  rows: number;
  lastFrame: number;
  /** Where someone appeared on the floor. */
  entries: Point[];
}

function writeRows(database: Database.Database, run: StoredRun, { floor, fps, progress }: JuPedSimOptions): Written {
  const insert = database.prepare('INSERT INTO trajectory_data VALUES (?, ?, ?, ?, ?, ?)');
  const [start, end] = run.record.span;
  const facing = run.record.agents.map((): Point => [1, 0]);
  const lastSeen = new Float64Array(facing.length).fill(-2);
  const written: Written = { rows: 0, lastFrame: 0, entries: [] };
  for (const frame of framesOf(run, run.record.span, fps)) {
    const number = Math.round((frame.seconds - start) * fps);
    for (let row = 0; row < frame.count; row++) {
      if (frame.floor[row] !== floor || frame.doing[row] === DOING.riding) continue;
      const [agent, speed] = [frame.agent[row], speedIn(frame, row)];
      if (speed > TURNING_METRES_PER_SECOND)
        facing[agent] = [frame.velocityX[row] / speed, frame.velocityY[row] / speed];
      if (lastSeen[agent] !== number - 1) written.entries.push([frame.x[row], frame.y[row]]);
      lastSeen[agent] = number;
      insert.run(number, agent + 1, rounded(frame.x[row], 3), rounded(frame.y[row], 3), ...facing[agent]);
      written.rows++;
      written.lastFrame = number;
    }
    progress((frame.seconds - start) / (end - start || 1), 'Writing trajectories');
  }
  return written;
}

function writeSetting(database: Database.Database, polygons: readonly Polygon[], fps: number, lastFrame: number): void {
  const { minX, maxX, minY, maxY } = extentOf(polygons);
  const metadata = { version: 2, fps, xmin: minX, xmax: maxX, ymin: minY, ymax: maxY };
  const describe = database.prepare('INSERT INTO metadata VALUES (?, ?)');
  for (const [key, value] of Object.entries(metadata)) describe.run(key, String(value));
  database.prepare('INSERT INTO geometry VALUES (?, ?)').run(GEOMETRY_KEY, planWkt(polygons));
  const addFrame = database.prepare('INSERT INTO frame_data VALUES (?, ?)');
  for (let frame = 0; frame <= lastFrame; frame++) addFrame.run(frame, GEOMETRY_KEY);
  database.exec('CREATE INDEX frame_id_idx ON trajectory_data (frame, id)');
}

/** Fills an empty file. Pieces of ground that nobody stood on are left out, as PedPy wants a single polygon. */
export function writeJuPedSim(
  path: string,
  run: StoredRun,
  options: JuPedSimOptions,
): { rows: number; pieces: number } {
  const database = new Database(path);
  try {
    // The file is a draft until it is complete.
    database.pragma('journal_mode = MEMORY');
    database.exec(`BEGIN; ${TABLES}`);
    const { rows, lastFrame, entries } = writeRows(database, run, options);
    const holds = ({ outline, holes }: Polygon, point: Point): boolean =>
      ringContains(outline, point) && !holes.some((hole) => ringContains(hole, point));
    const used = options.polygons.filter((polygon) => entries.some((point) => holds(polygon, point)));
    const polygons = used.length > 0 ? used : options.polygons;
    writeSetting(database, polygons, options.fps, lastFrame);
    database.exec('COMMIT');
    return { rows, pieces: polygons.length };
  } finally {
    database.close();
  }
}
