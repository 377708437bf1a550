import { withAfterWorkPeople } from '../../core/agents/after-work.ts';
import type { Imported } from '../../core/formats/import/imported.ts';
import { editTo, newProject, showFloor, showView } from '../document/index.ts';
import { fitCamera, studioCamera } from '../map/index.ts';
import { runJob } from '../service/index.ts';
import type { PeopleChoice } from './people-rows.tsx';
import type { ImportRequest } from './use-preview.ts';

/** A town is not read again just to add its after-work people. */
async function withPeople(
  request: ImportRequest,
  previewed: Imported,
  { count, kind, date }: PeopleChoice,
): Promise<Imported> {
  const scenario = { ...previewed.scenario, day: { ...previewed.scenario.day, date } };
  if (count === previewed.peopleAdded && (count === 0 || kind === 'after-work')) return { ...previewed, scenario };
  if (previewed.people === 'errands' && kind === 'after-work')
    return { ...previewed, scenario: withAfterWorkPeople(scenario, count), peopleAdded: count };
  const { imported, fault } = await runJob('Importing', 'previewImport', {
    ...request,
    populate: count,
    people: kind,
    date,
    withSource: false,
  });
  if (!imported) throw new Error(fault);
  return imported;
}

/** Makes a new project, or one edit of the open one. */
export async function finishImport(
  request: ImportRequest,
  previewed: Imported,
  people: PeopleChoice,
): Promise<Imported> {
  const imported = await withPeople(request, previewed, people);
  if (request.variant === undefined) await newProject(imported.scenario);
  else editTo(`Import ${request.file.name}`, imported.scenario);
  showView((imported.people === 'errands' || imported.day === 'town') && people.count > 0 ? 'schedules' : 'map');
  showFloor(imported.floor);
  fitCamera(studioCamera);
  return imported;
}
