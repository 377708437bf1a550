import './ui/theme.ts';
import { createRoot } from 'react-dom/client';
import { connect } from './service/index.ts';
import { App } from './shell/app.tsx';
import { listenForCommands } from './shell/commands/listen.ts';
import { Fault } from './shell/fault.tsx';
import type { Feature } from './ui/index.ts';
import { registerFeature } from './ui/registry.ts';

const features = import.meta.glob<Feature>('./*/feature.tsx', { eager: true, import: 'feature' });
Object.values(features).forEach(registerFeature);

const root = createRoot(document.getElementById('root') as HTMLElement);
try {
  await connect();
  listenForCommands();
  root.render(<App />);
} catch (error) {
  root.render(<Fault title="Footfall could not start" error={error} onRetry={() => location.reload()} />);
}
