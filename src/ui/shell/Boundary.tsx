import { Component, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Banner } from './Banner';

interface Props {
  /** When this changes, the children get another try. */
  resetKey: unknown;
  children: ReactNode;
}

/** Keeps a fault in one lab from blanking the page. */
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
      <Banner tone="error" role="alert" actions={<Button onClick={() => location.reload()}>Reload</Button>}>
        This lab could not be shown ({this.state.error.message}). Reloading keeps your scenario.
      </Banner>
    );
  }
}
