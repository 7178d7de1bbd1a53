import { create } from "zustand";
import type * as Monaco from "./monaco.ts";

interface MonacoState {
  /** Whether the first screen has what it needs, so that Monaco no longer competes with it for the network. */
  readonly welcome: boolean;
  readonly requested: boolean;
  readonly mount: typeof Monaco.mount | undefined;
}

export const useMonaco = create<MonacoState>(() => ({ welcome: false, requested: false, mount: undefined }));

export function welcomeMonaco(): void {
  useMonaco.setState({ welcome: true });
}

export async function loadMonaco(): Promise<void> {
  if (useMonaco.getState().requested) return;
  useMonaco.setState({ requested: true });
  try {
    const monaco = await import("./monaco.ts");
    await monaco.prepare();
    useMonaco.setState({ mount: monaco.mount });
  } catch (error) {
    console.warn("Monaco did not load, so cells keep the plain editor.", error);
  }
}
