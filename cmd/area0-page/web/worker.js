// Runs the Go program in a worker, away from the page. It follows Go's own wasm_exec.js, which defines Go.
// The first message is the compiled program. Each later one is a job, which main.go takes from here.

const millisecondsBetweenReports = 100;

self.onmessage = ({ data: program }) => {
  const started = start(program);
  self.onmessage = async ({ data: { request, files } }) => {
    await started;
    area0(request, hostFor(files));
  };
};

/** @param {WebAssembly.Module} program */
async function start(program) {
  const crash = () => self.postMessage({ crashed: true });
  try {
    const go = new Go();
    // The program waits for jobs for ever, so it ends only if it fails.
    go.run(await WebAssembly.instantiate(program, go.importObject)).then(crash, crash);
  } catch {
    crash();
  }
}

/**
 * Returns what Go needs for one job: its files, and the way back to the page.
 * @param {File[]} files
 */
function hostFor(files) {
  let bytesRead = 0;
  let lastReport = 0;
  return {
    files,

    /**
     * Gives Go some bytes of a file, or null if the file has changed or gone since it was chosen.
     * @param {File} file
     * @param {number} start
     * @param {number} end
     * @param {(bytes: Uint8Array | null) => void} give
     */
    async read(file, start, end, give) {
      bytesRead = sizeOf(files.slice(0, files.indexOf(file))) + end;
      const slice = file.slice(start, end);
      const bytes = await slice.arrayBuffer().catch(() => null);
      give(bytes && new Uint8Array(bytes));
    },

    /** @param {Uint8Array<ArrayBuffer>} piece */
    write(piece) {
      self.postMessage({ piece }, [piece.buffer]);
    },

    /** @param {number} records */
    progress(records) {
      if (performance.now() - lastReport >= millisecondsBetweenReports) {
        lastReport = performance.now();
        self.postMessage({ progress: { records, share: bytesRead / (sizeOf(files) || 1) } });
      }
    },

    /** @param {string} reply */
    reply(reply) {
      self.postMessage({ reply });
    },
  };
}

/** @param {File[]} files */
function sizeOf(files) {
  return files.reduce((size, file) => size + file.size, 0);
}
