import { Command, CommanderError } from 'commander';
import { InputError } from '../common/input-error.ts';
import { VERSION } from '../common/version.ts';

/** Each has a file of its name in `commands/`, which is loaded only when it is called. */
const SUMMARIES: Record<string, string> = {
  studio: 'open the studio',
  examples: 'list the bundled examples, or write them to a folder',
  import: 'make a scenario from a map, a plan or a list of places',
  inspect: 'check a scenario, and count what is in it',
  schedule: 'work out where, when and in what order each person does their tasks',
  explain: 'say why a person has their schedule, or why they have none',
  representativeness: 'hold simulated schedules against observed ones',
  counts: 'hold footfall against counted people, and fit the populations to them',
  simulate: 'walk the schedules as a crowd',
  compare: 'compare two scenarios, person by person',
  study: 'repeat scenarios over seeds, or sweep a value',
  'best-spot': 'rank positions for a place',
  report: 'write a report as one HTML file',
  export: 'write a project, a plan, schedules, measures or trajectories',
};

interface CommandFile {
  define(command: Command): void;
}

async function main(args: string[]): Promise<void> {
  const program = new Command('footfall')
    .description('Plans and walks the errands of a crowd.')
    .version(VERSION)
    .exitOverride();
  const called = args[0] === 'help' ? args[1] : args[0];
  for (const [name, summary] of Object.entries(SUMMARIES)) {
    const command = program.command(name).description(summary);
    if (name === called) ((await import(`./commands/${name}.ts`)) as CommandFile).define(command);
  }
  await program.parseAsync(args, { from: 'user' });
}

// A closed pipe (`| head`) means that the reader has all it wants.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

main(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof InputError) {
    console.error(error.message);
    process.exitCode = 2;
  } else {
    console.error(error);
    process.exitCode = 1;
  }
});
