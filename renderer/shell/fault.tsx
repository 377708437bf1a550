import { CircleAlert } from 'lucide-react';
import { Component, type ReactElement, type ReactNode } from 'react';
import { useDocument } from '../document/index.ts';
import { Button, EmptyState, messageOf } from '../ui/index.ts';

export function Fault({ title, error, onRetry }: { title: string; error: unknown; onRetry(): void }): ReactElement {
  return (
    <div className="shell-fault" role="alert">
      <EmptyState icon={CircleAlert} title={title} actions={<Button onClick={onRetry}>Try again</Button>}>
        {messageOf(error)}
      </EmptyState>
    </div>
  );
}

interface BoundaryProps {
  /** What it holds, such as "The inspector". */
  name: string;
  /** Replaces the message, for what has no place on screen in which to show one. */
  onFault?(error: unknown): void;
  children: ReactNode;
}

/** Keeps a fault in one panel from taking the window with it. The next edit or undo tries again. */
export class Boundary extends Component<BoundaryProps, { caught?: { error: unknown } }> {
  override state: { caught?: { error: unknown } } = {};
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: unknown): { caught: { error: unknown } } {
    return { caught: { error } };
  }

  private readonly retry = (): void => this.setState({ caught: undefined });

  override componentDidMount(): void {
    this.unsubscribe = useDocument.subscribe((now, before) => {
      if (this.state.caught && now.editCount !== before.editCount) this.retry();
    });
  }

  override componentDidCatch(error: unknown): void {
    this.props.onFault?.(error);
  }

  override componentWillUnmount(): void {
    this.unsubscribe?.();
  }

  override render(): ReactNode {
    const { caught } = this.state;
    if (!caught) return this.props.children;
    if (this.props.onFault) return null;
    return <Fault title={`${this.props.name} could not be shown`} error={caught.error} onRetry={this.retry} />;
  }
}
