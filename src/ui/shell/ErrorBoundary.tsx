import { Component, type ReactNode } from "react";
import { DownloadWork } from "../storage/StorageNotice.tsx";

interface State {
  readonly failure?: string;
}

/** A fault in the page ends in a message and a way on, never in a blank screen. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: String(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <main className="dead-end" role="alert">
        <h1>The page crashed</h1>
        <p>This is a fault in Crash Course, not in your code. Your saved work is untouched.</p>
        <pre>{this.state.failure}</pre>
        <p>
          <button className="button primary" onClick={() => location.reload()}>
            Reload
          </button>{" "}
          <DownloadWork />
        </p>
      </main>
    );
  }
}
