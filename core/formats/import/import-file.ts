import { basename } from 'node:path';
import { withAfterWorkPeople } from '../../agents/after-work.ts';
import { namingFile } from '../../scenario/input-error.ts';
import { ignoreProgress, type ReportProgress } from '../../scenario/progress.ts';
import type { Imported, ImportOptions, SourceFile } from './imported.ts';
import { readOsmPbf } from './osm/read-pbf.ts';
import { readOsmXml } from './osm/read-xml.ts';
import { townOf } from './osm/town.ts';
import { Notes } from './report.ts';
import { contentOf } from './unpack.ts';

export async function importFile(
  file: SourceFile,
  options: ImportOptions = {},
  progress: ReportProgress = ignoreProgress,
): Promise<Imported> {
  try {
    const notes = new Notes();
    const extract = /\.pbf$/i.test(file.name)
      ? readOsmPbf(file.bytes, progress)
      : await readOsmXml(await contentOf(file.bytes), progress);
    const town = { ...townOf(extract, notes, progress, options.origin), name: basename(file.name).split('.')[0] };
    const scenario = options.populate ? withAfterWorkPeople(town, options.populate) : town;
    return { format: 'OpenStreetMap', scenario, report: notes.report() };
  } catch (error) {
    throw namingFile(error, file.name);
  }
}
