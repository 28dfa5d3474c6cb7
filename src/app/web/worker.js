/* global loadEngine */
"use strict";

// Runs after the compiled engine, in a worker, so that no input can freeze the page.
{
  const compiled = loadEngine();
  self.onmessage = ({ data }) => {
    const question = compiled.allocateUTF8(data);
    const answer = compiled.UTF8ToString(compiled._fftrace_serve(question));
    compiled._free(question);
    self.postMessage(answer);
  };
}
