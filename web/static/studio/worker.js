// Runs the studio's Go code (internal/studio), away from the page's own thread.
importScripts("../wasm_exec.js");

/** @type {Promise<unknown> | undefined} */
let started;

onmessage = async ({ data: { module, request, attached } }) => {
  try {
    const go = started ? undefined : new Go();
    started ??= WebAssembly.instantiate(module, go.importObject).then((instance) => void go.run(instance));
    await started;
    const [answer, data] = studioAnswer(request, attached);
    postMessage({ answer, data });
  } catch (error) {
    postMessage({ error: String(error) });
  }
};
