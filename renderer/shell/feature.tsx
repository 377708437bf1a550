import type { Feature } from '../ui/index.ts';
import { EDITING_COMMANDS } from './commands/editing.ts';
import { PROJECT_COMMANDS } from './commands/project.ts';
import { WINDOW_COMMANDS } from './commands/window.ts';

export const feature: Feature = { commands: [...PROJECT_COMMANDS, ...EDITING_COMMANDS, ...WINDOW_COMMANDS] };
