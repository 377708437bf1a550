/** What can be exported. The studio's dialog, the command line and the writers all read this list. */

export interface ExportKind {
  label: string;
  /** What it is made from. */
  needs: 'map' | 'schedules' | 'run';
  /** Each with its name for people. */
  endings: Record<string, string>;
  /** The endings whose files hold one floor. */
  oneFloor?: string[];
}

const CSV = { csv: 'CSV' };

/** For each ending, the first kind that has it is the default. */
const EXPORT_KINDS = {
  plan: {
    label: 'Plan',
    needs: 'map',
    endings: { svg: 'SVG', dxf: 'DXF', wkt: 'WKT' },
    oneFloor: ['svg', 'dxf', 'wkt'],
  },
  schedules: { label: 'Schedules', needs: 'schedules', endings: CSV },
  routes: { label: 'Routes', needs: 'schedules', endings: { geojson: 'GeoJSON' } },
  footfall: {
    label: 'Footfall',
    needs: 'schedules',
    endings: { ...CSV, geojson: 'GeoJSON', svg: 'SVG' },
    oneFloor: ['svg'],
  },
  visits: { label: 'Visits by the hour', needs: 'schedules', endings: CSV },
  'passers-by': { label: 'Passers-by by the hour', needs: 'schedules', endings: CSV },
  trajectories: {
    label: 'Trajectories',
    needs: 'run',
    endings: { txt: 'PedPy text', sqlite: 'JuPedSim SQLite' },
    oneFloor: ['sqlite'],
  },
  walked: { label: 'Visits as walked', needs: 'run', endings: CSV },
  density: {
    label: 'Density, speed and congestion',
    needs: 'run',
    endings: { ...CSV, svg: 'SVG' },
    oneFloor: ['csv', 'svg'],
  },
  counters: { label: 'Flow at counters', needs: 'run', endings: CSV },
  occupancy: { label: 'Occupancy', needs: 'run', endings: CSV },
  queues: { label: 'Queues', needs: 'run', endings: CSV },
  unserved: { label: 'Queues left unserved', needs: 'run', endings: CSV },
  departures: { label: 'Trains, buses and ferries', needs: 'run', endings: CSV },
  'not-boarded': { label: 'Who missed one, or was left behind', needs: 'run', endings: CSV },
  lateness: { label: 'Lateness and waits', needs: 'run', endings: CSV },
  flows: { label: 'Flows between kinds of place', needs: 'run', endings: CSV },
} satisfies Record<string, ExportKind>;

export type ExportId = keyof typeof EXPORT_KINDS;
export const EXPORT_IDS = Object.keys(EXPORT_KINDS) as ExportId[];
export const exportKind = (id: ExportId): ExportKind => EXPORT_KINDS[id];
