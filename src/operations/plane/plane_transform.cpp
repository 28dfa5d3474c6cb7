#include "operations/plane/plane_transform.hpp"

#include <bit>
#include <functional>
#include "core/algorithm/rework.hpp"
#include "core/algorithm/transform.hpp"
#include "core/base/limits.hpp"
#include "operations/planning/checks.hpp"
#include "operations/planning/polar.hpp"
#include "show/explain/summary.hpp"

namespace fftrace {
namespace {

using ReworkKind = step::Rework::Kind;

/// The task of transforming one row or column.
Task line_task(const Task& task, std::size_t length) {
  return {task.operation, {},        length,    task.arithmetic,
          task.root,      task.sign, task.norm, task.display};
}

bool is_rework(const Step& step, ReworkKind kind) {
  return step.is<step::Rework>() && step.get<step::Rework>().kind == kind;
}

/// The steps of each row's transform, and then those of each column's.
std::vector<Span> spans_of_lines(const Trace& trace) {
  std::vector<Span> spans;
  for (std::size_t index = 0; index < trace.steps.size(); ++index) {
    if (is_rework(trace.steps[index], ReworkKind::take)) spans.push_back({index, index});
    if (!trace.steps[index].is<step::Rework>()) spans.back().last = index;
  }
  return spans;
}

class PlaneTransform : public Problem {
 public:
  PlaneTransform(Sides sides, Direction direction, bool is_centred)
      : sides_(sides), direction_(direction), is_centred_(is_centred) {}

  void check(const Task& task, const Method& method) const override {
    require_inputs(task, 1);
    require_ordinary_numbers(task);
    if (std::uint64_t{sides_.rows} * sides_.columns != task.size ||
        task.inputs[0].size() != task.size || !task.sequences.empty())
      refuse("the shape {} × {} does not fit the input", sides_.rows, sides_.columns);
    const auto is_power = [&](std::size_t n) {
      return std::has_single_bit(n) && (method.radix == 2 || std::countr_zero(n) % 2 == 0);
    };
    if (method.is_staged() && !(is_power(sides_.rows) && is_power(sides_.columns)))
      refuse_at("algorithm",
                "--algorithm {} needs sides that are powers of {}; use --algorithm recursive",
                name_of(*method.algorithm), method.radix);
    for (const std::size_t length : {sides_.rows, sides_.columns}) {
      require_transforms(line_task(task, length), method);
      if (std::uint64_t{task.size} * longest_sum(*method.algorithm, length) >
          limits::direct_sum_terms)
        refuse("the direct sums of a side of {} pass the limit of {} terms in all", length,
               limits::direct_sum_terms);
      require_arithmetic(line_task(task, length), method, {length});
    }
    require_arithmetic(task, {}, {task.size});
  }

  [[nodiscard]] Solved solve(const Job& job) const override {
    const auto [rows, columns] = sides_;
    Values matrix = transform_lines(job.task.inputs[0], true, job);
    rework({.kind = ReworkKind::gather,
            .telling = "With every row transformed",
            .rule = std::identity(),
            .columns = columns},
           matrix, job.recorder);

    matrix = transform_lines(matrix, false, job);
    std::vector<std::size_t> order = side_by_side();
    rework({.kind = ReworkKind::gather,
            .telling = "Stand the columns side by side",
            .rule = picking(order),
            .columns = columns},
           matrix, job.recorder);
    if (!is_centred_) return {std::move(matrix)};

    for (std::size_t place = 0; place < order.size(); ++place)
      order[place] = (place / columns + rows - rows / 2) % rows * columns +
                     (place + columns - columns / 2) % columns;
    rework({.kind = ReworkKind::centre,
            .telling = "Move the first row and the first column to the middle",
            .rule = picking(order),
            .columns = columns},
           matrix, job.recorder);
    return {std::move(matrix)};
  }

  [[nodiscard]] Story story(const Trace& trace, const Writer& write) const override {
    const std::uint64_t each = std::uint64_t{trace.task.size} * (trace.task.size - 1);
    Story story{.title = say("#2-D FFT of #", inverts() ? "Inverse " : "", matrix_in_words(write)),
                .premises = {.layout = say("# × #, with # the length of a row or a column",
                                           sides_.rows, sides_.columns, write.size_symbol())},
                .section = [&trace](const Step& step) { return section_of(trace, step); },
                .result_name = math(inverts() ? "x" : "X"),
                .columns = sides_.columns,
                .cost = cost_beside(trace.counts, "the double sum", {each, each})};
    if (is_centred_)
      story.statements.push_back(
          say("Bin $(0, 0)$ is in row #, column #.", sides_.rows / 2, sides_.columns / 2));
    return story;
  }

  [[nodiscard]] Pictures pictures(const Trace& trace) const override {
    if (std::max(sides_.rows, sides_.columns) > limits::matrix_figure_size) return {};
    return {.fitting = View::matrix, .matrices = [this, &trace] { return panels(trace); }};
  }

  [[nodiscard]] OwnJson own_json(const Trace& /*trace*/) const override {
    OwnJson own{.findings = {{"shape", {sides_.rows, sides_.columns}}}};
    if (is_centred_) own.options["shift"] = true;
    return own;
  }

  void list_fields(FieldList& fields) const override {
    const std::optional<std::size_t> step = end_of_rows(fields.trace());
    if (step) {
      fields
          .add("rows", "the matrix with every row transformed, row after row",
               fields.flow().nodes[*step].makes, points_for_computing, Asked::usually)
          .called("R G", "after rows, row transform, fft rows, rows, row wise, rowwise, row ffts")
          .other_forms = {with_columns_transformed(fields.trace())};  // either order will do
    }
    fields.add_result("the matrix with its columns transformed too, row after row")
        .called("X F x f", "columns, fft, fft columns, fft column, after columns, 2 d fft");
    add_polar_fields(fields);
  }

  [[nodiscard]] Marking marking(const Task& task) const override {
    return {.result_rows = sides_.rows,
            .scaling = Marking::Scaling{inverts(), task.size},
            .missteps = std::bind_front(&PlaneTransform::along_one_axis, this)};
  }

 private:
  [[nodiscard]] std::vector<Misstep> along_one_axis(const Trace& trace, const Flow& flow) const {
    const auto of_columns = [this, &trace](const Values&, const Values&) {
      return with_columns_transformed(trace);
    };
    return {{MistakeId::rows_only,
             "You transformed only the rows. Now transform each column of that matrix.",
             flow.nodes[*end_of_rows(trace)].makes, as_they_are},
            {MistakeId::rows_only,
             "You transformed only the columns. Transform each row too.",
             {},
             of_columns}};
  }

  [[nodiscard]] Values with_columns_transformed(const Trace& trace) const {
    Recorder silent(false);
    return transform_lines(trace.task.inputs[0], false, {trace.task, trace.method, silent})
        .picked(side_by_side());
  }

  /// Makes columns that lie end to end into a matrix.
  [[nodiscard]] std::vector<std::size_t> side_by_side() const {
    const auto [rows, columns] = sides_;
    std::vector<std::size_t> order;
    for (std::size_t place = 0; place < rows * columns; ++place)
      order.push_back(place % columns * rows + place / columns);
    return order;
  }

  [[nodiscard]] bool inverts() const { return direction_ == Direction::inverse; }

  static std::function<Values(const Values&)> picking(const std::vector<std::size_t>& order) {
    return [order](const Values& values) { return values.picked(order); };
  }

  /// The transforms of the rows, or of the columns, end to end.
  [[nodiscard]] Values transform_lines(const Values& matrix, bool are_rows, const Job& job) const {
    const Task task = line_task(job.task, are_rows ? sides_.columns : sides_.rows);
    Values lines;
    for (std::size_t k = 0; k < matrix.size() / task.size; ++k) {
      const Stretch line{static_cast<std::ptrdiff_t>(are_rows ? k * task.size : k), task.size,
                         are_rows ? 1 : sides_.columns};
      const Values entries =
          take(matrix, line, say(are_rows ? "Row #" : "Column #", k), job.recorder);
      lines.append(transform(entries, direction_, {task, job.method, job.recorder}));
    }
    return lines;
  }

  static std::optional<std::size_t> end_of_rows(const Trace& trace) {
    for (std::size_t index = 0; index < trace.steps.size(); ++index) {
      if (is_rework(trace.steps[index], ReworkKind::gather)) return index;
    }
    return std::nullopt;
  }

  [[nodiscard]] static Phrase section_of(const Trace& trace, const Step& step) {
    return &step <= &trace.steps[*end_of_rows(trace)] ? "Transform each row"
                                                      : "Transform each column";
  }

  [[nodiscard]] Phrase matrix_in_words(const Writer& write) const {
    const Values& input = write.task().inputs[0];
    if (input.size() > write.longest()) return say("a # × # matrix", sides_.rows, sides_.columns);
    std::vector<Phrase> rows;
    for (std::size_t first = 0; first < input.size(); first += sides_.columns)
      rows.push_back(write.vector(input.slice(first, sides_.columns)));
    return say("the rows #", joined(rows, math(",")));
  }

  /// The input, the matrix after its rows, and the result. Each line is lit during its own steps.
  [[nodiscard]] std::vector<MatrixPanel> panels(const Trace& trace) const {
    const auto [rows, columns] = sides_;
    const auto panel = [this](const char* sign, const char* name, const Values& values,
                              bool is_result) {
      const auto entry = [&values, is_result](const Writer& write, std::size_t place) {
        return is_result ? write.result(values[place]) : write.value(values[place]);
      };
      return MatrixPanel{sign, name, sides_.rows, sides_.columns, entry};
    };
    MatrixPanel input = panel("", "input", trace.task.inputs[0], false);
    MatrixPanel result =
        panel("→", is_centred_ ? "columns transformed, and centred" : "columns transformed",
              trace.result, true);
    const std::optional<std::size_t> gathered = end_of_rows(trace);
    if (!gathered) return {input, panel("→", "rows and columns transformed", trace.result, true)};

    MatrixPanel middle =
        panel("→", "rows transformed", trace.steps[*gathered].get<step::Rework>().after, false);
    const std::vector<Span> spans = spans_of_lines(trace);
    for (std::size_t place = 0; place < rows * columns; ++place) {
      const Span row = spans[place / columns];
      const Span column = spans[rows + place % columns];
      input.timings.push_back({.lit = {row}});
      middle.timings.push_back({row.last, {row, column}});
      result.timings.push_back(is_centred_ ? Timing{trace.steps.size() - 1}
                                           : Timing{column.last, {column}});
    }
    return {input, middle, result};
  }

  Sides sides_;
  Direction direction_;
  bool is_centred_;
};

}  // namespace

std::shared_ptr<const Problem> plane_problem(Sides sides, Direction direction, bool is_centred) {
  return std::make_shared<PlaneTransform>(sides, direction, is_centred);
}

}  // namespace fftrace
