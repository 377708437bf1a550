export { ask, connect, type InputOf, type OutputOf, type QueryName, useConnection } from './client.ts';
export {
  chooseSavePath,
  listFolder,
  type PathQuestion,
  type PickedFile,
  pickFile,
  readFile,
  saveFile,
  saveTarget,
  usePathQuestion,
  writeFile,
} from './files.ts';
export { asJob, runJob, useJobs } from './jobs.ts';
export { isDesktop, onMenuCommand, publishMenu } from './menu.ts';
export { type QueryState, useQuery } from './use-query.ts';
