import { ArrowUp, File, Folder } from 'lucide-react';
import { type FormEvent, type ReactElement, useCallback, useEffect, useState } from 'react';
import { listFolder, type PathQuestion, saveTarget, usePathQuestion } from '../../service/index.ts';
import {
  Button,
  confirm,
  Dialog,
  IconButton,
  messageOf,
  Notice,
  type OutlineItem,
  OutlineList,
} from '../../ui/index.ts';
import './project.css';

type Listing = Awaited<ReturnType<typeof listFolder>>;

const isAbsolute = (path: string): boolean => /^([\\/]|[a-z]:[\\/])/i.test(path);

function useFolder(): { folder?: Listing; fault?: string; enter(path?: string): void } {
  const [state, setState] = useState<{ folder?: Listing; fault?: string }>({});
  const enter = useCallback((path?: string) => {
    listFolder(path).then(
      (folder) => setState({ folder }),
      (error) => setState(({ folder }) => ({ folder, fault: messageOf(error) })),
    );
  }, []);
  useEffect(() => enter(), [enter]);
  return { ...state, enter };
}

function mayReplace(path: string): Promise<boolean> {
  return confirm({
    title: `Replace “${path.split(/[\\/]/).at(-1)}”?`,
    message: 'A file of that name is already there.',
    action: 'Replace',
    danger: true,
  });
}

function Chooser({ question }: { question: PathQuestion }): ReactElement {
  const { purpose, extensions, answer } = question;
  const { folder, fault, enter } = useFolder();
  const [name, setName] = useState(question.name ?? '');
  const [selected, setSelected] = useState<string[]>([]);
  const fits = (file: string): boolean => extensions.some((extension) => file.toLowerCase().endsWith(`.${extension}`));
  const entries = folder?.entries.filter((entry) => entry.isFolder || fits(entry.name)) ?? [];
  const items = entries.map(
    (entry): OutlineItem => ({ id: entry.path, label: entry.name, icon: entry.isFolder ? Folder : File }),
  );

  async function accept(typed: string): Promise<void> {
    const base = isAbsolute(typed) ? undefined : (folder ?? (await listFolder()));
    const path = base ? `${base.path.replace(/[\\/]$/, '')}${base.separator}${typed}` : typed;
    const isFolder = !fits(path) && (await listFolder(path).catch(() => undefined)) !== undefined;
    if (isFolder) {
      enter(path);
      setName(question.name ?? '');
    } else if (purpose === 'open') answer(path);
    else {
      const target = await saveTarget(path, extensions);
      if (!target.exists || (await mayReplace(target.path))) answer(target.path);
    }
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (name.trim()) void accept(name.trim());
  }

  function select(paths: string[]): void {
    setSelected(paths.slice(-1));
    const entry = entries.find(({ path }) => path === paths.at(-1));
    if (entry && (!entry.isFolder || purpose === 'open')) setName(entry.name);
  }

  const verb = purpose === 'open' ? 'Open' : 'Save';
  return (
    <Dialog title={purpose === 'open' ? 'Open a file' : 'Save as'} width={560} onClose={() => answer()}>
      {/* First in the page, so that it takes the focus; last on screen. */}
      <form className="inline chooser-name" onSubmit={submit}>
        <div className="ui-input grow">
          <input
            aria-label="File name"
            placeholder="File name, or a whole path"
            value={name}
            spellCheck={false}
            onChange={(event) => setName(event.target.value)}
          />
        </div>
        <Button onClick={() => answer()}>Cancel</Button>
        <Button type="submit" variant="primary" disabled={!name.trim()}>
          {verb}
        </Button>
      </form>
      <div className="inline">
        <IconButton
          icon={ArrowUp}
          label="Up one folder"
          disabled={!folder?.parent}
          onClick={() => enter(folder?.parent)}
        />
        <p className="truncate" title={folder?.path}>
          {folder?.path}
        </p>
      </div>
      {fault && <Notice tone="error">{fault}</Notice>}
      <div className="chooser-list">
        <OutlineList
          key={folder?.path}
          label="Files"
          searchable={false}
          items={items}
          selected={selected}
          onSelect={select}
          onActivate={(path) => void accept(path)}
          empty={
            <p className="ui-outline-none">
              No folders or {extensions.map((extension) => `.${extension}`).join(' or ')} files here.
            </p>
          }
        />
      </div>
    </Dialog>
  );
}

/** A browser has no dialog that gives a path on the disk. */
export function FileChooser(): ReactElement | undefined {
  const { question } = usePathQuestion();
  return question && <Chooser question={question} />;
}
