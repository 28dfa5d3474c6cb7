#include "read/files/html.hpp"

#include "support/support.hpp"

TEST_CASE("HTML is read as a browser shows it", "[read]") {
  const auto [html, text] = GENERATE(table<std::string, std::string>({
      {"&minus;&omega;&Sqrt;2&InvisibleTimes;i&comma;&nvlt;", "−ω√2\u2062i,<\u20D2"},
      {"&times2 &amp;minus; &nosuch; a & b", "×2 &minus; &nosuch; a & b"},
      {"&#150;1 &#x2212 2 &#;", "–1 − 2 &#;"},
      {"1&#0;2 1\x01"
       "2",
       "1\uFFFD2 1\uFFFD2"},
      {"k < 4, k <= 3", "k < 4, k <= 3"},
      {"<meta charset=iso-8859-1><title>1</title>−ω", "−ω"},
      {"<html><head><main>a</main></html>b", "ab"},
      {"<![if !supportLists]>a<![endif]><!--[if mso]>b<![endif]-->c<!-->d", "acd"},
      {"<script>write('</p><p>a')</script><template>b</template>c", "c"},
      {"a</br>b</P>c<hr>d", "a\nb\nc\nd"},
      {"<s><p>a</p></s><STRIKE><p>b</p></STRIKE><span style='display: none'>c</span>d", "d"},
      {"<p>x<sup>2<p>y<sub>1</sub>", "x^{2}\ny_{1}\n"},
      {"<table><tr><td>x<sup>2<td><em>y<tr><th><div>a<th>b</table>c", "x^{2}\ty\na\tb\nc"},
      {"<table><tr><td>a<td><table><tr><td>1<tr><td>2</table><td>b</table>", "a\t1; 2\tb\n"},
      {"<math><mfrac><mn>1</mn> <msqrt><mn>2</mn></msqrt></mfrac><mspace/><mi>i<br>a",
       "\\frac{1}{\\sqrt{2}} i\na"},
      {"<img data-equation-content='a&minus;b'>", "a−b"},
  }));
  CAPTURE(html);
  CHECK(read_html(html).text == text);
}

TEST_CASE("ill-formed HTML is read or refused, and names no other file", "[read]") {
  CHECK_HAS(read_html("<table><math><td><mi><select></table>a").text, "a");
  CHECK(read_html(repeated("<div>", 390) + "a").text == "a\n");
  CHECK_REFUSED(read_html(repeated("<div>", 19000) + "a"), "nested deeper than the limit");

  const Scratch here;
  here.write("other.txt", "secret");
  const std::string html = fmt::format("<!DOCTYPE html [<!ENTITY x SYSTEM '{}'>]><p>&x;",
                                       (here.path() / "other.txt").string());
  CHECK_HAS(read_html(html).text, "&x;");
}
