import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button } from './controls/button';
import { EmptyState } from './empty-state';
import { messageOf } from './overlays/notices-store';

/** Shown in place of a blank window. */
export function Failure({ error }: { error: unknown }) {
  return (
    <main className="failure" role="alert">
      <EmptyState
        icon={TriangleAlert}
        title="The window ran into a fault"
        hint={`Your files are not affected, and the results are still there. The cause: ${messageOf(error)}`}
      >
        <Button look="primary" autoFocus onPress={() => location.reload()}>
          Reload the window
        </Button>
      </EmptyState>
    </main>
  );
}

/** React offers this only to a class. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { failure: { error: unknown } | null }> {
  override state: { failure: { error: unknown } | null } = { failure: null };

  static getDerivedStateFromError(error: unknown) {
    return { failure: { error } };
  }

  override render(): ReactNode {
    return this.state.failure ? <Failure {...this.state.failure} /> : this.props.children;
  }
}
