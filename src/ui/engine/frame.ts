// The whole script of the sandboxed frame. It starts the engine as a worker, which then shares the frame's
// empty origin and its policy: no network and no storage. Removing the frame ends the worker.

addEventListener(
  "message",
  ({ data: source, ports }: MessageEvent<string>) => {
    const [enginePort, failurePort] = ports;
    if (enginePort === undefined || failurePort === undefined) return;
    try {
      const worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
      worker.addEventListener("error", (event) => failurePort.postMessage(event.message ?? ""));
      worker.postMessage(undefined, [enginePort]);
      addEventListener("pagehide", () => worker.terminate());
    } catch (error) {
      failurePort.postMessage(String(error));
    }
  },
  { once: true },
);
