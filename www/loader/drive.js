// Running the engine a slice at a time, on whichever thread this is.
import { instantiate } from "./core.js";

/**
 * @typedef {object} Connection
 * @property {(commands: unknown) => void} send
 * @property {() => void} close
 */

/**
 * Slices are chained by messages, which unlike timers are neither clamped nor throttled in a hidden tab.
 * @param {WebAssembly.Module} module
 * @param {(replies: unknown) => void} post
 * @returns {Promise<Connection>}
 */
export async function drive(module, post) {
  const engine = new (await instantiate(module)).Engine(post);
  const { port1, port2 } = new MessageChannel();
  let scheduled = false;
  let failed = false;
  const schedule = () => {
    if (!scheduled) port2.postMessage(null);
    scheduled = true;
  };
  port1.onmessage = () => {
    scheduled = false;
    try {
      if (engine.step()) schedule();
      failed = false;
    } catch (error) {
      if (failed) throw error;
      failed = true;
      engine.recover();
      schedule();
    }
  };
  return {
    send(commands) {
      engine.push(commands);
      schedule();
    },
    close() {
      port1.onmessage = null;
      port1.close();
    },
  };
}
