// Sends jobs to the Go program. Package app describes the requests and the replies.

import { builtIn, say } from "./dom.js";

/**
 * @typedef {object} Request
 * @property {string} job
 * @property {URLSearchParams} [form]
 * @property {unknown} [rules]
 * @property {unknown} [topic]
 * @property {unknown} [before]
 * @property {boolean} [isSample]
 */

/**
 * @typedef {object} Reply
 * @property {Record<string, string>} parts
 * @property {boolean} failed
 * @property {string} summary
 * @property {string} messages
 * @property {string} fileName
 * @property {unknown} [rules]
 * @property {unknown[]} [topics]
 * @property {unknown} [figures]
 * @property {number[]} [records]
 * @property {Blob[]} pieces of the download
 */

/** @typedef {{ records: number, share: number }} Progress */

const program = compile();
const workerAddress = URL.createObjectURL(new Blob([builtIn("worker.js")], { type: "text/javascript" }));

async function compile() {
  const text = atob(builtIn("area0.wasm.gz"));
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    packed[i] = text.charCodeAt(i);
  }
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

/** An Engine is one worker, which does its jobs in turn. */
export class Engine {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Promise<unknown>} */
  #lastJob = Promise.resolve();
  /** Counts the cancellations, so that a job that was waiting knows of one. */
  #round = 0;
  /** @type {((reply: Reply | null) => void) | undefined} */
  #endJob;

  /**
   * Does a job, once the earlier ones are done.
   * @param {Request} request
   * @param {File[]} [files]
   * @param {(progress: Progress) => void} [showProgress]
   * @returns {Promise<Reply | null>} null if it was cancelled
   */
  run(request, files = [], showProgress = () => {}) {
    const round = this.#round;
    const json = JSON.stringify({
      ...request,
      form: request.form?.toString(),
      language: document.documentElement.lang,
    });
    const job = this.#lastJob.then(async () => {
      const compiled = await program;
      return round === this.#round ? this.#start(compiled, json, files, showProgress) : null;
    });
    const settled = job.catch(crashed);
    this.#lastJob = settled;
    return settled;
  }

  /** Ends the job that is running, and those that wait. */
  cancel() {
    this.#round++;
    if (this.#endJob) {
      this.#endWorker();
      this.#endJob(null);
    }
  }

  #endWorker() {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  /**
   * @param {WebAssembly.Module} compiled
   * @param {string} request
   * @param {File[]} files
   * @param {(progress: Progress) => void} showProgress
   * @returns {Promise<Reply | null>}
   */
  #start(compiled, request, files, showProgress) {
    if (!this.#worker) {
      this.#worker = new Worker(workerAddress);
      this.#worker.postMessage(compiled);
    }
    const worker = this.#worker;
    return new Promise((resolve) => {
      /** @param {Reply | null} reply */
      const end = (reply) => {
        this.#endJob = undefined;
        worker.onmessage = null;
        worker.onerror = null;
        resolve(reply);
      };
      const crash = () => {
        this.#endWorker();
        end(crashed());
      };
      /** @type {Blob[]} */
      const pieces = [];
      this.#endJob = end;
      worker.onerror = crash;
      worker.onmessage = ({ data }) => {
        if (data.piece) {
          pieces.push(new Blob([data.piece]));
        } else if (data.progress) {
          showProgress(data.progress);
        } else if (data.reply) {
          end({ ...JSON.parse(data.reply), pieces });
        } else {
          crash();
        }
      };
      worker.postMessage({ request, files });
    });
  }
}

/** @returns {Reply} */
function crashed() {
  return { parts: {}, failed: true, summary: "", messages: say("crashed"), fileName: "", pieces: [] };
}

/** The engine of the short jobs, which never wait for a catalogue. */
export const quickEngine = new Engine();

/**
 * Returns a function that starts some work, or else does it once more when it ends. So a fast typist makes no queue.
 * @param {() => Promise<void>} work
 */
export function keptCurrent(work) {
  let isRunning = false;
  let isStale = false;
  return async () => {
    isStale = true;
    if (isRunning) {
      return;
    }
    isRunning = true;
    while (isStale) {
      isStale = false;
      await work();
    }
    isRunning = false;
  };
}
