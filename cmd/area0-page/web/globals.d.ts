/** Defined by Go's wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** Defined by main.go. It starts a job, whose request is JSON. */
declare function area0(request: string, host: object): void;
