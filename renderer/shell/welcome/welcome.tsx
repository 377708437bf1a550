import { Compass, FileClock, FilePlus2, FolderOpen, Import, type LucideIcon, Moon, Sun, X } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { sumBy } from '../../../core/common/numbers.ts';
import type { RecentProject } from '../../../core/service/protocol.ts';
import { EXAMPLES, type Example } from '../../../resources/examples/index.ts';
import { forgetRecent, openRecent, useDocument } from '../../document/index.ts';
import { attempt, Badge, Button, confirm, counted, IconButton, Notice, runCommand, useTokens } from '../../ui/index.ts';
import logo from '../logo.svg';
import { FaultBanner } from '../project/saved-state.tsx';
import { whenInWords } from '../project/when.ts';
import { openExample } from './open-example.ts';
import { Thumbnail } from './thumbnail.tsx';
import './welcome.css';

const STARTS: { command: string; icon: LucideIcon; title: string; hint: string }[] = [
  { command: 'project.new', icon: FilePlus2, title: 'New project', hint: 'Draw a plan from nothing' },
  { command: 'import.open', icon: Import, title: 'Import…', hint: 'OpenStreetMap, DXF, IFC and more' },
  { command: 'project.open', icon: FolderOpen, title: 'Open…', hint: 'A project or a scenario file' },
];

function ExampleCard({ example }: { example: Example }): ReactElement {
  const scenario = useMemo(() => example.build(), [example]);
  const people = sumBy(scenario.populations, (population) => population.count);
  return (
    <button type="button" className="welcome-card welcome-example" onClick={() => attempt(() => openExample(example))}>
      <Thumbnail scenario={scenario} />
      <span className="inline">
        <strong className="grow">{example.name}</strong>
        <Badge>{counted(people, 'person', 'people')}</Badge>
      </span>
      <span className="muted">{example.description}</span>
    </button>
  );
}

async function forget({ path, name, untitled }: RecentProject): Promise<void> {
  const message = 'It was never saved as a file, so it will be gone for good.';
  if (!untitled || (await confirm({ title: `Delete the draft “${name}”?`, message, action: 'Delete', danger: true }))) {
    await forgetRecent(path);
  }
}

function Recent({ project }: { project: RecentProject }): ReactElement {
  const { path, name, untitled, openedAt } = project;
  return (
    <li className="welcome-recent">
      <button type="button" className="inline grow" onClick={() => attempt(() => openRecent(path))}>
        <FileClock size={14} className="muted" />
        <strong className="truncate">{name}</strong>
        <span className="muted truncate grow">{untitled ? 'Draft' : path}</span>
        <span className="muted">{whenInWords(openedAt)}</span>
      </button>
      <IconButton
        icon={X}
        size="small"
        label={untitled ? `Delete the draft ${name}` : `Take ${name} off the list`}
        onClick={() => attempt(() => forget(project))}
      />
    </li>
  );
}

export function Welcome(): ReactElement {
  const { recent, fault } = useDocument((state) => state.studio);
  const other = useTokens().theme === 'dark' ? 'light' : 'dark';
  return (
    <main className="welcome">
      <FaultBanner />
      <div className="welcome-page">
        <div className="welcome-head">
          <img src={logo} alt="" width={44} height={44} />
          <div className="grow">
            <h1>Footfall</h1>
            <p className="muted">Draw a place, say what people want to get done, and see where they go.</p>
          </div>
          <Button icon={Compass} onClick={() => runCommand('help.tour')}>
            Take the tour
          </Button>
          <IconButton
            icon={other === 'dark' ? Moon : Sun}
            label={`Use the ${other} theme`}
            onClick={() => runCommand(`theme.${other}`)}
          />
        </div>
        {fault && <Notice tone="error">{fault}</Notice>}
        <div className="welcome-grid">
          {STARTS.map(({ command, icon: Icon, title, hint }) => (
            <button
              key={command}
              type="button"
              className="welcome-card welcome-start"
              onClick={() => runCommand(command)}
            >
              <span className="ui-panel-icon">
                <Icon size={16} />
              </span>
              <strong>{title}</strong>
              <span className="muted">{hint}</span>
            </button>
          ))}
        </div>
        <section>
          <h2>Examples</h2>
          <div className="welcome-grid">
            {EXAMPLES.map((example) => (
              <ExampleCard key={example.id} example={example} />
            ))}
          </div>
        </section>
        <section>
          <h2>Recent projects</h2>
          {recent.length === 0 && (
            <p className="muted">None yet. You can also drop a project, a map or a drawing on this window.</p>
          )}
          <ul>
            {recent.map((project) => (
              <Recent key={project.path} project={project} />
            ))}
          </ul>
        </section>
      </div>
    </main>
  );
}
