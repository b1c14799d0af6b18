// Starting the engine: in a worker where the page may have one, and in slices where it may not.
import { drive } from "./drive.js";

/** A worker that has not answered after so many milliseconds is given up. */
const PATIENCE = 5000;

/**
 * @param {import("./core.js").Platform} platform
 * @param {WebAssembly.Module} module
 * @param {(replies: unknown) => void} receive
 * @returns {Promise<import("./drive.js").Connection>}
 */
function inWorker(platform, module, receive) {
  return new Promise((resolve, reject) => {
    const worker = platform.worker();
    const giveUp = () => {
      clearTimeout(timer);
      worker.terminate();
      reject(new Error("no worker"));
    };
    const timer = setTimeout(giveUp, PATIENCE);
    worker.onerror = (event) => {
      event.preventDefault();
      giveUp();
    };
    worker.onmessage = ({ data: ready }) => {
      if (!ready) return giveUp();
      clearTimeout(timer);
      worker.onerror = null;
      worker.onmessage = ({ data }) => receive(data);
      resolve({ send: (commands) => worker.postMessage(commands), close: () => worker.terminate() });
    };
    worker.postMessage(module);
  });
}

/** @type {typeof inWorker} */
export function connect(platform, module, receive) {
  // Replies are handed over between slices, never from inside one.
  return inWorker(platform, module, receive).catch(() => drive(module, (replies) => queueMicrotask(() => receive(replies))));
}
