// Serves the built page on loopback: `node scripts/serve.js FOLDER PORT`.
import { serve } from "./build/server.js";

const [folder, wanted] = process.argv.slice(2);
try {
  const { port } = await serve(folder, { port: Number(wanted), index: "fairbond.html" });
  console.log(`Fairbond is at http://127.0.0.1:${port}/ (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${wanted} (${error}). Choose another: make run PORT=8090`);
  process.exitCode = 1;
}
