// The engine's worker. Its first message is the compiled wasm, and its first answer is whether that runs.
import { drive } from "../loader/drive.js";

self.onmessageerror = () => self.postMessage(false);
self.onmessage = async ({ data: module }) => {
  try {
    const engine = await drive(module, (replies) => self.postMessage(replies));
    self.onmessage = ({ data: commands }) => engine.send(commands);
    self.postMessage(true);
  } catch {
    self.postMessage(false);
  }
};
