import { basename } from 'node:path';
import { InputError, namingFile } from '../../common/input-error.ts';
import { ignoreProgress, type ReportProgress } from '../../common/progress.ts';
import { nameIn } from '../../scenario/names.ts';
import { parseScenario } from '../../scenario/parse.ts';
import { emptyScenario } from '../../scenario/scenario.ts';
import { formatOf, unzipped } from './formats.ts';
import type { Choices, Imported, ImportOptions, SourceFile } from './imported.ts';
import type { Job } from './job.ts';
import { countsOf } from './layers.ts';
import { mergedInto } from './merge.ts';
import { drawingQuestionIn } from './plan/questions.ts';
import { peopleFor, withPeople } from './ready-people.ts';
import { Notes } from './report.ts';
import { revised } from './revision.ts';

/** The choices are there even after a failure, which another choice may mend. */
type Attempt = { choices: Choices } & ({ imported: Imported } | { fault: InputError });

/** IMDF goes by the name of its folder. */
const titleOf = (path: string): string =>
  basename(path.replace(/[/\\]unit\.geojson$/, '')).replace(/(\.osm)?\.[a-z]+(\.gz)?$/i, '') || 'Imported';

async function run(job: Job): Promise<Imported> {
  const { file, options, notes, progress } = job;
  const inner = unzipped(file);
  const format = formatOf(inner.name);
  progress(0, 'Reading the file');
  const site = await format.read({ ...job, file: inner });
  const into = options.into ?? { scenario: emptyScenario(titleOf(file.name)) };
  const merged = into.replaces ? revised(into, site, file.name, notes) : mergedInto(into, site);
  const types = [...countsOf(merged.places.map((place) => place.type))].sort((a, b) => b[1] - a[1]);
  for (const [type, count] of types) notes.read.add(`places (${nameIn(merged.scenario.placeTypes, type)})`, count);

  progress(0.95, 'Adding people');
  const peopleAdded = options.populate ?? (into.replaces ? 0 : site.statedPeople) ?? 0;
  const { day } = merged.scenario;
  const dated = { ...merged, scenario: { ...merged.scenario, day: { ...day, date: options.date ?? day.date } } };
  const scenario = peopleAdded > 0 ? withPeople(dated, peopleAdded, options.people, notes) : dated.scenario;
  // What is past the limits of a scenario could be saved, but never opened again.
  parseScenario(scenario);
  return {
    format: format.name,
    scenario,
    floor: merged.floor,
    floors: merged.floors,
    report: notes.report(),
    ...peopleFor(merged),
    peopleAdded,
  };
}

/** Goes on with its best guess where the units are in question. */
export async function attemptImport(
  file: SourceFile,
  options: ImportOptions,
  progress: ReportProgress,
): Promise<Attempt> {
  const choices: Choices = { layers: [], roles: [] };
  try {
    return { choices, imported: await run({ file, options, notes: new Notes(), choices, progress }) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { choices, fault: namingFile(error, file.name) as InputError };
  }
}

/** Stops with a question where the units, the region or the result are in doubt. */
export async function importFile(
  file: SourceFile,
  options: ImportOptions = {},
  progress: ReportProgress = ignoreProgress,
): Promise<Imported & Choices> {
  const attempt = await attemptImport(file, options, progress);
  const { unitsQuestion, units } = attempt.choices;
  if (unitsQuestion)
    throw new InputError(`${unitsQuestion} Say which units it is in, such as --units ${units}`, { file: file.name });
  const question = drawingQuestionIn(attempt.choices, options);
  if (question) throw new InputError(question, { file: file.name });
  if ('fault' in attempt) throw attempt.fault;
  return { ...attempt.imported, ...attempt.choices };
}
