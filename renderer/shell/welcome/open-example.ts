import type { Example } from '../../../resources/examples/index.ts';
import { newProject, showView } from '../../document/index.ts';

export async function openExample(example: Example): Promise<void> {
  await newProject(example.build());
  showView('schedules');
}
