import { Option } from 'commander';
import { namingFile } from '../common/input-error.ts';
import { Model } from '../service/model.ts';
import { type LoadOptions, loadScenario } from '../service/scenario-io.ts';
import { wholeNumber } from './options.ts';

export const plannerOption = (): Option =>
  new Option('--planner <name>', 'least effort, the search of the paper, or always the nearest task')
    .choices(['exact', 'paper', 'reactive'])
    .default('exact');

export const budgetOption = (): Option =>
  new Option('--budget <n>', 'units of search work for one person, after which the status is "limit"').argParser(
    wholeNumber(1, Number.MAX_SAFE_INTEGER),
  );

/** Some bad input shows only once the model is at work; its error names the file too. */
export async function withModel(
  file: string,
  options: LoadOptions,
  work: (model: Model) => void | Promise<void>,
): Promise<void> {
  try {
    await work(new Model(loadScenario(file, options)));
  } catch (error) {
    throw namingFile(error, file);
  }
}
