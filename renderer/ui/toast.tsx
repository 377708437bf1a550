import { CircleAlert, CircleCheck, Info, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../core/common/input-error.ts';
import { Button, IconButton } from './button.tsx';
import './overlay.css';

interface ToastOptions {
  tone?: 'info' | 'success' | 'error';
  action?: { label: string; run(): unknown };
}

interface Toast extends ToastOptions {
  message: string;
}

const ICONS = { info: Info, success: CircleCheck, error: CircleAlert };
const SHOWN_MILLISECONDS = 6000;
const MOST_SHOWN = 3;

const useToasts = create<Toast[]>(() => []);
const dismiss = (gone: Toast): void => useToasts.setState((all) => all.filter((shown) => shown !== gone), true);

/** An error stays until it is dismissed. */
export function toast(message: string, options: ToastOptions = {}): void {
  const added = { message, ...options };
  useToasts.setState((all) => [...all.filter((shown) => shown.message !== message), added].slice(-MOST_SHOWN), true);
  if (options.tone !== 'error') setTimeout(() => dismiss(added), SHOWN_MILLISECONDS);
}

/** Says nothing of work that the user cancelled. */
export function showError(error: unknown): void {
  if (!(error instanceof Error && error.name === 'AbortError')) toast(messageOf(error), { tone: 'error' });
}

/** Runs an action for the user, and shows what it throws. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    showError(error);
  }
}

function ToastCard({ shown }: { shown: Toast }): ReactElement {
  const { tone = 'info', action, message } = shown;
  const Icon = ICONS[tone];
  return (
    <div className="ui-toast floating" data-tone={tone} role={tone === 'error' ? 'alert' : undefined}>
      <Icon size={16} />
      <p className="grow">{message}</p>
      {action && (
        <Button size="small" onClick={() => attempt(action.run).then(() => dismiss(shown))}>
          {action.label}
        </Button>
      )}
      <IconButton icon={X} size="small" label="Dismiss" onClick={() => dismiss(shown)} />
    </div>
  );
}

export function Toasts(): ReactElement {
  return (
    <div className="ui-toasts">
      {useToasts().map((shown) => (
        <ToastCard key={shown.message} shown={shown} />
      ))}
    </div>
  );
}
