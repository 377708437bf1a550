/** Synthetic observations: the choices of simulated people whose costs differ from the example's parents'. */
import { buildTown } from '../../../resources/examples/town/town.ts';
import { csvText } from '../../formats/csv.ts';
import { changed } from '../../planning/explain/changes.ts';
import { simulateSetup } from '../../planning/survey/representativeness.ts';
import { Model } from '../../service/model.ts';

const RESPONDENTS_SEED = 99;

/** A CSV for `footfall representativeness` on the example town. */
export function syntheticSurvey(setupCount: number, respondents: number): string {
  const town = changed(buildTown(), ({ archetypes: [parent] }) => {
    parent.waitCost = { uniform: [0.1, 0.5] };
    parent.tasks = { 'shop-at-mall': { effort: { uniform: [0.3, 1] }, penalty: { uniform: [0.2, 0.5] } } };
  });
  const world = new Model(town).world();
  const rows = Array.from({ length: setupCount }, (_, at) => {
    const [leave, from, home] = [`16:${10 + ((at * 7) % 16)}`, `workplace-${1 + (at % 8)}`, `house-${1 + at * 11}`];
    const population = { ...town.populations[0], leave, from: { place: from }, own: { home, work: from } };
    const counts = simulateSetup(
      world,
      { population, namesTasks: false },
      { seed: RESPONDENTS_SEED, people: respondents },
    );
    return [...counts].map(([visits, count]) => [
      `${population.id} leave=${leave} from=${from} home=${home}`,
      visits,
      count,
    ]);
  });
  return csvText([['setup', 'visits', 'count'], ...rows.flat()]);
}
