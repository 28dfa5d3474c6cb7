#include "app/cli/stepper.hpp"

#include "app/cli/console.hpp"
#include "app/cli/screen.hpp"
#include "core/trace/network.hpp"
#include "show/explain/narration.hpp"
#include "show/explain/summary.hpp"

namespace fftrace {
namespace {

class Stepper {
 public:
  Stepper(const Run& trace, const Output& output)
      : trace_(trace),
        story_(trace.story()),
        output_(output),
        moments_(moments_of(trace, output.selection)) {}

  void run(const Screen& screen) {
    do screen.draw(page(screen.size()));
    while (obey(screen.read_key()));
  }

 private:
  /// False to leave.
  bool obey(const std::string& key) {
    if (all_digits(key)) {
      typed_ = (typed_ + key).substr(0, 9);
      return true;
    }
    const std::string typed = std::exchange(typed_, "");
    const std::size_t last = moments_.size() - 1;
    if (!typed.empty()) {
      if (key == "enter" || key == "g")
        at_ = moment_with(std::max<std::size_t>(*whole_number(typed), 1) - 1);
      if (key == "backspace") typed_ = typed.substr(0, typed.size() - 1);
    } else if (is_one_of(key, {"right", "down", "enter", " ", "n", "s", "j", "l"})) {
      at_ = std::min(at_ + 1, last);
    } else if (is_one_of(key, {"left", "up", "backspace", "b", "p", "k", "h"})) {
      at_ -= at_ > 0 ? 1 : 0;
    } else if (key == "o") {
      at_ = over();
    } else if (key == "u") {
      at_ = out();
    } else if (is_one_of(key, {"home", "end", "G"})) {
      at_ = key == "home" ? 0 : last;
    }
    return key != "q" && key != "closed" && !(key == "escape" && typed.empty());
  }

  [[nodiscard]] std::size_t moment_with(std::size_t step) const {
    const auto found = std::find_if(moments_.begin(), moments_.end() - 1,
                                    [&](Moment moment) { return moment.last >= step; });
    return static_cast<std::size_t>(found - moments_.begin());
  }

  /// The step that ends the call or the stage which step `index` opens or lies in.
  [[nodiscard]] std::size_t end_of_scope(std::size_t index, bool leaves_it) const {
    const Step& here = trace_.steps[index];
    if (here.site() == nullptr) return index;
    const bool in_stage = here.site()->stage.has_value();
    const auto closes = [&](const Step& step) {
      if (in_stage && !leaves_it) return step.is<step::StageResult>();
      const std::size_t levels_up = leaves_it && !in_stage ? 1 : 0;
      return step.is<step::Return>() && step.depth() + levels_up <= here.depth();
    };
    while (index + 1 < trace_.steps.size() && !closes(trace_.steps[index])) ++index;
    return index;
  }

  /// Past the call or stage that begins here or next, without going in.
  [[nodiscard]] std::size_t over() const {
    for (std::size_t moment = at_; moment <= at_ + 1 && moment < moments_.size(); ++moment) {
      const bool opens = trace_.steps[moments_[moment].first].is<step::Call, step::Stage>() &&
                         !moments_[moment].is_whole_call();
      if (opens) return moment_with(end_of_scope(moments_[moment].first, false));
    }
    return std::min(at_ + 1, moments_.size() - 1);
  }

  /// To the end of the call or stage that is running.
  [[nodiscard]] std::size_t out() const {
    const std::size_t index = moments_[at_].last;

    return moment_with(
        end_of_scope(index, trace_.steps[index].is<step::Return, step::StageResult>()));
  }

  [[nodiscard]] static std::vector<std::string> lines_of(const Explanation& text,
                                                         const TextStyle& style) {
    const std::string whole = terminal_text(text, style);
    const std::vector<std::string_view> lines = split(whole, '\n');
    return {lines.begin(), lines.end() - 1};
  }

  /// The working from moment `from` to moment `to`.
  [[nodiscard]] std::vector<std::string> working(std::size_t from, std::size_t to,
                                                 const TextStyle& style) const {
    Selection selection = output_.selection;
    selection.first = moments_[from].first + 1;
    selection.last = moments_[to].last + 1;
    selection.numbered = true;
    return lines_of({{}, {}, explain(trace_, story_, View::steps, selection).blocks}, style);
  }

  [[nodiscard]] std::vector<std::string> page(Screen::Size size) const {
    const TextStyle style{output_.style.charset, output_.style.color,
                          std::max<std::size_t>(size.columns, 24) - 2};
    std::vector<std::string> lines =
        lines_of({story_.title, conventions_of(trace_, story_), {}}, style);
    lines.emplace_back();

    Explanation foot;
    foot.paragraph(at_ + 1 == moments_.size() && output_.selection.is_whole() && !story_.tables
                       ? named_result(trace_, story_)
                       : narrate(Writer(trace_.task), trace_, moments_[at_]).sentence,
                   Paragraph::Tone::answer);
    foot.paragraph(typed_.empty() ? fmt::format("step {} of {} | arrows: forward, back | o: over | "
                                                "u: out | number, Enter: jump | q: quit",
                                                moments_[at_].first + 1, trace_.steps.size())
                                  : "jump to step " + typed_,
                   Paragraph::Tone::aside);
    std::vector<std::string> footer = lines_of(foot, style);
    footer.insert(footer.begin(), "");

    const std::size_t room = size.rows - std::min(size.rows - 1, lines.size() + footer.size());
    const std::size_t from = at_ - std::min(at_, room);
    const std::vector<std::string> body = working(from, at_, style);
    const std::size_t old = at_ == from ? 0 : working(from, at_ - 1, style).size();
    for (std::size_t k = body.size() - std::min(body.size(), room); k < body.size(); ++k)
      lines.push_back((k >= old && !body[k].empty() ? "> " : "  ") + body[k]);
    lines.resize(lines.size() + room - std::min(room, body.size()));
    lines.insert(lines.end(), footer.begin(), footer.end());
    return lines;
  }

  const Run& trace_;
  Story story_;
  const Output& output_;
  std::vector<Moment> moments_;
  std::size_t at_ = 0;
  std::string typed_;
};

}  // namespace

bool step_through(const Run& trace, const Output& output) {
  if (trace.steps.empty() || !Screen::is_available()) return false;
  Stepper stepper(trace, output);
  stepper.run(Screen());
  return true;
}

}  // namespace fftrace
