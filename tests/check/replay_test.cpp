#include "check/answer/replay.hpp"

#include "support/support.hpp"

TEST_CASE("replaying a trace's data flow gives back the trace", "[check]") {
  for (const Run& trace :
       {traced("fft", {"1 2 3 4 5 6 7"}, {{"size", "18"}}),
        traced("ifft", {"1 2 3"}, {{"algorithm", "dif"}, {"via-forward", ""}}),
        traced("multiply", {"1 2", "3 4 5"}, {{"algorithm", "iterative"}, {"norm", "ortho"}}),
        traced("fft", {"4"}),
        traced("convolve", {"1 2 3", "3 4"}, {{"cyclic", ""}, {"algorithm", "dif"}}),
        traced("convolve", {"1 2 3", "3 4 1"}, {{"mode", "same"}}),
        traced("multiply", {"1 2", "3 4"}, {{"at", "1 2 5 -1"}}),
        traced("fft", {"1 2 3"}, {{"mod", "17"}, {"algorithm", "direct"}})}) {
    const Flow flow = flow_of(trace);
    const Replay replay(trace, flow, false);
    CHECK(replay.run({}) == flow.values);
    // The result really hangs on the input, and is not just remembered.
    CHECK(gathered(replay.run({{flow.inputs[0][0], trace.task.number(Rational(9))}}),
                   flow.result) != trace.result);
  }
}
