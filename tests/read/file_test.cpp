#include "read/files/reading.hpp"
#include "read/text/encoding.hpp"
#include "support/support.hpp"

namespace {

Operand from_file(const std::string& bytes, const std::string& column = "") {
  return read_saved_vector(bytes, {.column = column});
}

std::string reading_of(const std::string& bytes, const std::string& column = "") {
  std::string reading;
  const std::string error = error_of([&] { reading = shown(from_file(bytes, column).values); });
  return reading.empty() ? error : reading;
}

}  // namespace

TEST_CASE("tables as people save them", "[read]") {
  for (const char* text :
       {"1234.5\n-2\n3\n",
        "1234.5\r-2\r3",
        "\xEF\xBB\xBFValue\r\n1234.5\r\n-2\r\n3\r\n\r\n",
        "1234.5,-2,3",
        "signal\t1234.5\t-2\t3\n",
        "t,value\n0,1234.5\n1,-2\n\n2,3\n",
        "0 1234.5\n1 -2\n2 3\n",
        "Zeit;Wert\n0,1;1.234,5\n0,2;-2\n0,3;3,0\n",
        "value\n1234,5\n-2\n3\n",
        "N,Amount\n1,\"1,234.5\"\n2,-2\n3,3\nTotal,1235.5\n",
        "Lab run, 2024\nRate,8000\n\nTime (s),Level\n0,1234.5\n0.5,-2\n1,3\n",
        "Source: the lab\nDATE\tV\n2024-01-01\t1234.5\n2024-01-02\t-2\n2024-01-03\t3\n",
        "sep=;\nk;v\n0;1234,5\n1;-2\n2;3\n",
        ",0\n0,1234.5\n1,-2\n2,3\n",
        "t,0,1,2\nlevel,1234.5,-2,3\n",
        "Temp\351rature \200\n1234.5\n\2262\n3\n",
        "```csv\nn,v\n-,(mV)\n0,1234.5\n1,-2\n2,3\n```\n",
        "# made by hand\n1234.5\n-2\n3",
        "[1234.5, -2, 3]",
        R"({"rate": 8, "values": [1234.5, "-2", 3]})",
        R"([{"t": 0, "v": 1234.5}, {"t": 1, "v": -2}, {"t": 2, "v": 3}])"}) {
    CAPTURE(text);
    CHECK(reading_of(text) == "(2469/2, −2, 3)");
  }
}

TEST_CASE("UTF-16 reads with or without its mark", "[read]") {
  const Scratch here;
  for (const std::string encoding : {"UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32"}) {
    const std::string bytes =
        here.run("printf 'value\\r\\n√2\\r\\n−𝑖\\r\\n' | iconv -f UTF-8 -t " + encoding).out;
    CHECK(reading_of(bytes) == "(√2, −i)");
    CHECK(from_utf8(to_utf8(bytes, detect_encoding(bytes)), detect_encoding(bytes)) == bytes);
  }
}

TEST_CASE("complex values in columns, cells and JSON", "[read]") {
  for (const char* text :
       {"k,Im,Re\n0,2,1\n1,-4,3\n", "1 + 2i\n3 - 4i\n", "value\n1+2j\n(3-4j)\n",
        "# re im\n1 2\n3 -4\n", "[[1, 2], [3, -4]]", R"({"re": [1, 3], "im": [2, -4]})",
        R"([{"re": 1, "im": 2}, {"re": 3, "im": -4}])"}) {
    CAPTURE(text);
    CHECK(reading_of(text) == "(1 + 2i, 3 − 4i)");
  }
}

TEST_CASE("the column is chosen aloud, or by the user", "[read]") {
  CHECK_HAS(from_file("time,level\n0,5\n1,7\n").notes.at(0), "column 'level'");
  CHECK_HAS(from_file("1,5\n2,25\n3,75\n").notes.at(0), "decimal marks");
  const std::string stereo = "n,Left,Right\n0,1,5\n1,2,7\n2,3,6\n";
  CHECK_HAS(reading_of(stereo), "several columns hold numbers: 'Left' and 'Right'");
  CHECK(reading_of(stereo, "right") == "(5, 7, 6)");
  CHECK(reading_of(stereo, "2") == "(1, 2, 3)");
  CHECK_HAS(reading_of(stereo, "middle"), "the columns are 'n', 'Left' and 'Right'");
}

TEST_CASE("names parted by spaces stand over their own columns, or over none", "[read]") {
  const std::string rows = "\n0 1 5\n1 2 7\n2 4 6\n";
  for (const char* header : {"# t left right", "t (s) left (V) right (V)", "  left right"}) {
    CAPTURE(header);
    CHECK(reading_of(header + rows, "left") == "(1, 2, 4)");
    CHECK(reading_of(header + rows, "right") == "(5, 7, 6)");
  }
  CHECK(reading_of("  re im" + rows) == "(1 + 5i, 2 + 7i, 4 + 6i)");
  CHECK(reading_of("# re im of the signal\n1 2\n2 -4\n3 1\n") == "(1 + 2i, 2 − 4i, 3 + i)");
  CHECK_REFUSED(read_saved_vector("# k conj\n0 3\n1 -1\n", {.is_answer = true}),
                "may not be the answer");
  CHECK_HAS(reading_of("sample time left right" + rows, "left"), "the columns are 1, 2 and 3");
}

TEST_CASE("nothing in a table is dropped or misread in silence", "[read]") {
  CHECK_HAS(reading_of("t,v\n0,1\n1,\n2,3\n"), "row 3, column 'v' is empty");
  CHECK_HAS(reading_of("v\n1\n\n3\n4\n"), "row 3 is empty");
  CHECK_HAS(reading_of("1,,3"), "missing");
  CHECK_HAS(from_file("1\n\n3\n4\n").notes.at(0), "blank row 2");
  CHECK_HAS(reading_of("1\n2\noops\n4\n"), "row 3: unknown name 'oops'");
  CHECK_HAS(reading_of("NaN\n2\n3\n"), "row 1");
  CHECK_HAS(reading_of("t,v\n0,1\n1,#N/A\n2,3\n"), "marks a missing value");
  CHECK_HAS(reading_of("t,v\n0,1\n1,2024-01-05\n2,3\n"), "is a date");
  CHECK_HAS(reading_of("t,v\n0,1\n1,1,234\n2,3\n"), "row 3 has 3 cells");
  CHECK_HAS(reading_of("t,v\n0,1\n1,(2)\n2,3\n"), "two ways");
  CHECK_HAS(reading_of("t\tv\n0\t1,234\n1\t2,500\n"),
            "write 1234 for thousands, or 1.234 for a decimal");
  CHECK_HAS(reading_of("[1, null, 3]"), "entry 2");
  CHECK_HAS(reading_of(R"([{"re": 1}, {"re": 2, "im": 3}])"), "'im'");
  CHECK_HAS(reading_of(R"({"v": [1.234, 2.125, "1,5"]})"), "has a decimal point");
  CHECK_HAS(from_file("re,im\n1,2\n,\n3,4\n").notes.at(0), "blank row 3");
  CHECK_HAS(from_file("I\n0.5\n0.7\n0.9\n").notes.at(0), "imaginary unit");
  CHECK(reading_of("v\n\"1,234\"\n999\n\"3,000\"\n") == "(1234, 999, 3000)");
  CHECK_HAS(reading_of("k,re,im\n"), "unknown name");
  CHECK_HAS(reading_of("time\n0\n1\n2\n"), "looks like an index");
  CHECK_HAS(reading_of("%PDF-1.7"), "a PDF");
  CHECK(reading_of(R"({"v": [123456789012345678901234567890, 1]})") ==
        "(123456789012345678901234567890, 1)");
}

TEST_CASE("long files of plain numbers bypass the expression parser", "[read]") {
  // The parser gives exact values; the fast path gives doubles.
  for (const auto& [header, row] : {std::pair{"", "{1}.5\n"},
                                    {"", "{1}.5, "},
                                    {"t,v\n", "{0},{1}.5\n"},
                                    {"t;v\n", "{0};{1},5\n"},
                                    {"", " ({1}.5+0j)\n"}}) {
    std::string text = header;
    for (int k = 0; k < 5000; ++k) text += fmt::format(fmt::runtime(row), k, k % 7);
    const Operand operand = from_file(text);
    REQUIRE(operand.values.size() == 5000);
    CHECK(operand.values[4999] == Value(Complex(1.5)));
  }
  const Operand large = from_file(repeated("1\n", 5000) + "9007199254740993\n");
  CHECK(typed({large.values.back()}) == "9007199254740993");
}

TEST_CASE("fftrace reads its own results back", "[read]") {
  for (const char* size : {"4", "5", "8"}) {
    const Run trace = traced("fft", {"1 2 -3 1/2"}, {{"size", size}});
    for (const Options& options :
         {Options{{"view", "result"}}, Options{{"view", "result"}, {"ascii", ""}, {"width", "30"}},
          Options{{"format", "csv"}}, Options{{"format", "json"}}}) {
      CHECK(reading_of(rendered(trace, options)) == shown(trace.result));
    }
  }
}

TEST_CASE("a matrix is a table like any other", "[read]") {
  const auto matrix = [](const std::string& text) {
    return read_saved_vector(text,
                             {.form = Context::Form::matrix, .letters = Context::Letters::allowed});
  };
  for (const char* text : {"1,2.5\n3,4\n", "A,B\n1,2.5\n3,4\n", ",0,1\n0,1,2.5\n1,3,4\n",
                           "1;2,5\n3;4\n", "# by savetxt\n1.0e+00 2.5e+00\n3.0e+00 4.0e+00\n",
                           ",A,B\nup,1,2.5\ndown,3,4\n", "[1 2.5\n 3 4]"}) {
    CAPTURE(text);
    CHECK(shown(matrix(text).values) == "(1, 5/2, 3, 4)");
    CHECK(matrix(text).columns == 2);
  }
  CHECK_HAS(matrix("A,B\n1,2\n3,4\n").notes.at(0), "from row 2");
  CHECK_REFUSED(matrix("1,2\n#N/A,#N/A\n3,4\n"), "missing value");
  CHECK_REFUSED(matrix("#N/A,2\n3,4\n5,6\n"), "missing value");
  CHECK_REFUSED(matrix("1,(5.25)\n3,4\n"), "two ways");
  CHECK_REFUSED(matrix("1,2\n3,\n"), "empty");

  const Operand large =
      matrix(repeated(repeated("1.250000000000000000e+00 ", 255) + "-2.0e+00\n", 256));
  CHECK(large.columns == 256);
  CHECK(large.values[256 * 256 - 1] == Value(Complex(-2)));
}
