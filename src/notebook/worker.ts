/** The engine's entry point in the browser. The first message brings the port over which the protocol runs. */
import type { Request } from "./protocol.ts";
import { Session } from "./session.ts";

/** `setTimeout` takes any longer delay for none at all. */
const LONGEST_DELAY = 2 ** 31 - 1;

function serve(port: MessagePort): void {
  const session = new Session({
    send: (update) => port.postMessage(update),
    now: () => performance.timeOrigin + performance.now(),
  });
  // Chained timeouts are held to 4 ms each, which would idle a busy runtime a third of the time. A message is not.
  const soon = new MessageChannel();
  let isPosted = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const schedule = (wait: number): void => {
    clearTimeout(timer);
    if (isPosted || wait === Infinity) return;
    if (wait > 0) timer = setTimeout(tick, Math.min(Math.ceil(wait), LONGEST_DELAY));
    else {
      isPosted = true;
      soon.port2.postMessage(undefined);
    }
  };
  const tick = (): void => {
    isPosted = false;
    schedule(session.tick());
  };
  soon.port1.onmessage = tick;
  port.onmessage = ({ data }: MessageEvent<Request>) => {
    session.handle(data);
    schedule(0);
  };
  schedule(0);
}

addEventListener("message", ({ ports }) => ports[0] && serve(ports[0]), { once: true });
