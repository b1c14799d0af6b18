// The modules that scripts/bundle.js supplies.

declare module "fairbond:core" {
  export interface Engine {
    push(commands: unknown): void;
    step(): boolean;
    recover(): void;
  }
  export interface Calculator {
    configure(options: unknown): void;
    load(call: unknown): void;
    receive(replies: unknown): void;
    free(): void;
  }
  /** wasm-bindgen's glue. Calling it instantiates the module. */
  export interface Core {
    (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
    evaluate(call: unknown): string;
    Engine: new (post: (replies: unknown) => void) => Engine;
    Calculator: { new (parent: HTMLElement, host: unknown, options: unknown, call: unknown): Calculator; style(): string };
  }
  /** New glue for a new instance, with memory of its own. */
  export default function create(): Core;
}

/** The wasm, gzipped to `length` bytes and in base 91. */
declare module "fairbond:wasm" {
  export const text: string;
  export const length: number;
}

/** The worker's script. */
declare module "fairbond:worker" {
  const source: string;
  export default source;
}
