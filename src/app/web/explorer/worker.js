/* global loadEngine, unpack */
"use strict";

// Runs the compiled engine in a worker, so that no input can freeze the page. The first message is
// the engine itself, and each later one a question.
{
  /** @type {ReturnType<typeof loadEngine>} */
  let loading;
  let lastTold = 0;

  /** @type {(doing: string, done: number, total: number) => void} */
  const onProgress = (doing, done, total) => {
    if (Date.now() - lastTold < 80) return;
    lastTold = Date.now();
    self.postMessage({ progress: { doing, done, total } });
  };

  /** @type {(task: string, seconds: number) => void} */
  const onTask = (task, seconds) => self.postMessage({ watch: { task, seconds } });

  /** @param {{text: string, files: Incoming[]}} question */
  const answer = async ({ text, files }) => {
    const { FS, ...compiled } = await loading;
    for (const { path, blob } of files) {
      const bytes = await blob.arrayBuffer().catch(() => {
        throw new Error(`${path.split("/").at(-1)} cannot be read; choose it again`);
      });
      FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
      FS.writeFile(path, new Uint8Array(bytes), { canOwn: true });
    }
    const question = compiled.allocateUTF8(text);
    const json = compiled.UTF8ToString(compiled._fftrace_serve(question));
    compiled._free(question);
    if (!json.includes('"outgoing"')) return JSON.parse(json);
    return JSON.parse(json, (_, value) => {
      if (!value?.outgoing) return value;
      const blob = new Blob([FS.readFile(value.outgoing)], { type: "application/octet-stream" });
      FS.unlink(value.outgoing);
      return { name: value.name, blob };
    });
  };

  self.onmessage = ({ data }) => {
    if (typeof data === "string") {
      loading = unpack(data).then((wasmBinary) => loadEngine({ wasmBinary, onProgress, onTask }));
      return;
    }
    answer(data).then(
      (answered) => self.postMessage({ answered }),
      (error) => self.postMessage({ broken: String(error?.message ?? error) }),
    );
  };
}
