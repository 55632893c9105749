import { Component, type ReactNode } from 'react';
import { Alert } from './Banner';
import { ReloadButton } from './ReloadButton';

interface Props {
  /** When this changes, the children get another try. */
  resetKey?: unknown;
  children: ReactNode;
}

/** Keeps a fault in its children from blanking the page. */
export class Boundary extends Component<Props, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override componentDidUpdate({ resetKey }: Props): void {
    if (this.state.error && resetKey !== this.props.resetKey) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <Alert tone="error" actions={<ReloadButton />}>
        This part of the app could not be shown ({this.state.error.message}). Reloading keeps your scenario.
      </Alert>
    );
  }
}
