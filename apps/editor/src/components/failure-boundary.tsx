import { Component, type ReactNode } from 'react';

/** Shows that a part has failed in its place, where React would empty the whole page. */
export class FailureBoundary extends Component<{ what: string; children: ReactNode }, { failure?: Error }> {
  override state: { failure?: Error } = {};

  static getDerivedStateFromError(failure: Error): { failure: Error } {
    return { failure };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    return (
      <p className="warning" role="alert">
        {this.props.what} could not be loaded. Reload the page once the server can be reached. ({failure.message})
      </p>
    );
  }
}
